package dev.ucimux.hwgen.internal.chisel.axi

import chisel3._
import chisel3.util.log2Ceil
import dev.ucimux.fpga.internal.abi.{Register, Rings}

/** AXI4-Lite, as its slave sees it. */
class LitePort extends Bundle {
  private def address = UInt(log2Ceil(Register.WINDOW_BYTES).W)
  val awvalid, wvalid, bready, arvalid, rready = Input(Bool())
  val awready, wready, bvalid, arready, rvalid = Output(Bool())
  val awaddr, araddr = Input(address)
  val wdata = Input(UInt(32.W))
  val wstrb = Input(UInt(4.W))
  val rdata = Output(UInt(32.W))
  val bresp, rresp = Output(UInt(2.W))
}

/** The signals of AXI4's read channels that vary, as their master sees them. */
class ReadChannels extends Bundle {
  val arvalid, rready = Output(Bool())
  val arready, rvalid, rlast = Input(Bool())
  val araddr = Output(UInt(Rings.ADDRESS_BITS.W))
  val arlen = Output(UInt(8.W))
  val rdata = Input(UInt(64.W))
  val rresp = Input(UInt(2.W))
}

class WriteChannels extends Bundle {
  val awvalid, wvalid, wlast, bready = Output(Bool())
  val awready, wready, bvalid = Input(Bool())
  val awaddr = Output(UInt(Rings.ADDRESS_BITS.W))
  val awlen = Output(UInt(8.W))
  val wdata = Output(UInt(64.W))
  val bresp = Input(UInt(2.W))
}

/** Between the control logic and the mover of one ring. */
class RingControl extends Bundle {
  val page = Input(UInt(Rings.PAGE_NUMBER_BITS.W))

  /** The ring's words less one. */
  val mask = Input(UInt(Rings.POSITION_BITS.W))
  val hostPosition = Input(UInt(Rings.POSITION_BITS.W))
  val blockPosition = Output(UInt(Rings.POSITION_BITS.W))

  /** New bursts may begin. */
  val enable = Input(Bool())

  /** Every burst that began has ended. */
  val idle = Output(Bool())

  /** The first error response, until reset; 0 before it. */
  val error = Output(UInt(2.W))
}
