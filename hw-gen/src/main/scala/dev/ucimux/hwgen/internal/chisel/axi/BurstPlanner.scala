package dev.ucimux.hwgen.internal.chisel.axi

import chisel3._
import chisel3.util._
import dev.ucimux.fpga.internal.abi.Rings

object BurstPlanner {
  val LengthBits: Int = log2Ceil(Rings.BURST_WORDS)
  val MostOutstanding = 8

  /** Cycles from a burst to the next, in which its effects pass through the registers here and in the user. */
  private val SettlingCycles = 3
}

class Burst extends Bundle {
  val address = UInt(Rings.ADDRESS_BITS.W)

  /** Beats less one. */
  val length = UInt(BurstPlanner.LengthBits.W)
}

/** Cuts a ring's words, up to a limit that only grows, into bursts that stay within aligned lines. */
class BurstPlanner extends Module {
  import BurstPlanner._
  val page = IO(Input(UInt(Rings.PAGE_NUMBER_BITS.W)))
  val mask, limit = IO(Input(UInt(Rings.POSITION_BITS.W)))
  val allowed, ended = IO(Input(Bool()))
  val burst = IO(Decoupled(new Burst))

  /** The first cycle in which a burst is offered. */
  val began = IO(Output(Bool()))
  val idle = IO(Output(Bool()))
  val position = IO(Output(UInt(Rings.POSITION_BITS.W)))

  private val next = RegInit(0.U(Rings.POSITION_BITS.W))
  private val offering = RegInit(false.B)
  private val outstanding = RegInit(0.U(log2Ceil(MostOutstanding + 1).W))
  private val settling = RegInit(Fill(SettlingCycles, 1.U))

  private val waiting = RegNext(limit - next)
  private val toLineEnd = ~next(LengthBits - 1, 0)
  private val fillsLine = (waiting >> LengthBits).orR || waiting(LengthBits - 1, 0) > toLineEnd
  // A short burst waits for a quiet bus, so bursts are long under load and prompt without it.
  private val worthwhile = RegNext(fillsLine || waiting.orR && outstanding === 0.U)
  private val begins = allowed && worthwhile && !offering && !settling(0) && outstanding =/= MostOutstanding.U
  private val length = RegEnable(Mux(fillsLine, toLineEnd, waiting(LengthBits - 1, 0) - 1.U), !offering && !begins)

  private val offset = RegNext(Cat(next & mask, 0.U(3.W)))
  burst.bits.address := Cat(RegNext(page + (offset >> Rings.PAGE_BITS)), offset(Rings.PAGE_BITS - 1, 0))
  burst.bits.length := length
  burst.valid := offering

  offering := begins || offering && !burst.ready
  settling := Mux(offering, Fill(SettlingCycles, 1.U), settling >> 1)
  when(burst.fire)(next := next + length + 1.U)
  began := RegNext(begins, false.B)
  when(began =/= ended)(outstanding := Mux(ended, outstanding - 1.U, outstanding + 1.U))
  idle := !offering && outstanding === 0.U
  position := next
}
