package dev.ucimux.hwgen.internal.chisel.axi

import chisel3._
import chisel3.util._
import dev.ucimux.fpga.internal.abi.{Code, Register, Rings}

/** Starts and stops the movers. It resets them only on a quiet bus: half a burst would hang the interconnect. */
class Supervisor extends Module {
  val run, idle = IO(Input(Bool()))
  val ringOrder = IO(Input(UInt(Register.RING_ORDER.bits.W)))
  val readResponse, writeResponse = IO(Input(UInt(2.W)))
  val state = IO(Output(UInt(Register.STATE.bits.W)))
  val errors = IO(Output(UInt(Register.ERRORS.bits.W)))
  val ringMask = IO(Output(UInt(Rings.POSITION_BITS.W)))
  val holdsReset, fails = IO(Output(Bool()))

  private val current = RegInit(Code.STOPPED.value.U(Register.STATE.bits.W))
  private def in(code: Code) = current === code.value.U
  private def enter(code: Code): Unit = current := code.value.U
  private def flag(code: Code, set: Bool) = Mux(set, code.value.U, 0.U)

  private val validOrder = ringOrder >= Rings.SMALLEST_ORDER.U && ringOrder <= Rings.LARGEST_ORDER.U
  private val badSetup = RegEnable(run && !validOrder, false.B, in(Code.STOPPED))
  private val busError = !holdsReset && (readResponse(1) || writeResponse(1))

  when(in(Code.STOPPED) && run)(when(validOrder)(enter(Code.RUNNING)).otherwise(enter(Code.FAILED)))
  when(in(Code.RUNNING) && (!run || busError))(enter(Code.DRAINING))
  when(in(Code.DRAINING) && idle)(when(run && busError)(enter(Code.FAILED)).otherwise(enter(Code.STOPPED)))
  when(in(Code.FAILED) && !run)(enter(Code.STOPPED))

  state := current
  errors := flag(Code.READ_ERROR, readResponse(1)) | flag(Code.WRITE_ERROR, writeResponse(1)) |
    flag(Code.DECODE_ERROR, readResponse.andR || writeResponse.andR) | flag(Code.SETUP_ERROR, badSetup)
  ringMask := RegNext(VecInit.tabulate(Rings.POSITION_BITS)(ringOrder > _.U).asUInt)
  holdsReset := RegNext(in(Code.STOPPED), true.B)
  fails := in(Code.FAILED) && !RegNext(in(Code.FAILED), false.B)
}
