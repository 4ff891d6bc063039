package dev.ucimux.hwgen.internal.chisel.axi

import chisel3._
import chisel3.util._
import dev.ucimux.fpga.internal.abi.Rings

/** Fills the result ring. It begins a burst only when it has all of the words, so it can always finish one. */
class RingWriter extends Module {
  val control = IO(new RingControl)
  val bus = IO(new WriteChannels)
  val in = IO(Flipped(Decoupled(UInt(64.W))))

  private val planner = Module(new BurstPlanner)
  private val fifo = Module(new WordFifo)
  private val received, acknowledged = RegInit(0.U(Rings.POSITION_BITS.W))
  private val error = RegInit(0.U(2.W))

  in.ready := RegNext(!(received - acknowledged)(WordFifo.AddressBits - 1), false.B)
  fifo.in.valid := in.fire
  fifo.in.bits := in.bits
  when(in.fire)(received := received + 1.U)

  private val unread = RegNext(planner.position - control.hostPosition)
  private val ringHasRoom = RegNext(((unread + (Rings.BURST_WORDS - 1).U) & ~control.mask) === 0.U)
  planner.page := control.page
  planner.mask := control.mask
  planner.limit := received
  planner.allowed := control.enable && ringHasRoom
  planner.burst.ready := bus.awready
  bus.awvalid := planner.burst.valid
  bus.awaddr := planner.burst.bits.address
  bus.awlen := planner.burst.bits.length

  /** The lengths of the bursts, from when they are offered: the data must not wait for the address to be taken. */
  private def lengths(): DecoupledIO[UInt] = {
    val queue = Module(new Queue(UInt(BurstPlanner.LengthBits.W), BurstPlanner.MostOutstanding))
    queue.io.enq.valid := planner.began
    queue.io.enq.bits := planner.burst.bits.length
    queue.io.deq
  }

  private val sending = Queue(lengths(), 1, pipe = true)
  private val beat = RegInit(0.U(BurstPlanner.LengthBits.W))
  bus.wvalid := sending.valid && fifo.out.valid
  bus.wdata := fifo.out.bits
  bus.wlast := beat === sending.bits
  fifo.out.ready := sending.valid && bus.wready
  sending.ready := fifo.out.fire && bus.wlast
  when(fifo.out.fire)(beat := Mux(bus.wlast, 0.U, beat + 1.U))

  private val unanswered = lengths()
  private val answered = RegNext(bus.bvalid, false.B)
  private val response = RegNext(bus.bresp)
  private val answeredLength = RegNext(unanswered.bits)
  bus.bready := true.B
  unanswered.ready := bus.bvalid
  planner.ended := answered
  // The host never hears of a burst that failed, or of any after it.
  when(answered && !error(1)) {
    when(response(1))(error := response).otherwise(acknowledged := acknowledged + answeredLength + 1.U)
  }

  control.blockPosition := acknowledged
  control.idle := planner.idle
  control.error := error
}
