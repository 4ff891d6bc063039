package dev.ucimux.hwgen.internal.chisel.axi

import chisel3._
import chisel3.util._
import dev.ucimux.fpga.internal.abi.Register
import scala.collection.immutable.SeqMap

/** A signal for each of some registers, under its name. */
class RegisterValues(wanted: Register => Boolean) extends Record {
  val elements: SeqMap[String, UInt] =
    SeqMap.from(Register.values.filter(wanted).map(register => register.name -> UInt(register.bits.W)))

  def apply(register: Register): UInt = elements(register.name)
}

/** The AXI4-Lite slave. Any address answers OKAY, because an error response would fault the processor. */
class RegisterFile(constants: Seq[(Int, Int)]) extends Module {
  val bus = IO(new LitePort)
  val host = IO(Output(new RegisterValues(_.isWritable)))
  val block = IO(Input(new RegisterValues(_.access == Register.Access.BLOCK)))
  val setupAllowed = IO(Input(Bool()))

  private def selects(address: UInt, offset: Int) = (address >> 2) === (offset >> 2).U

  // The address and the data are taken together, a cycle after both are offered; the master holds them until then.
  private val writes, writeAnswered = RegInit(false.B)
  private val writeOffered = bus.awvalid && bus.wvalid && !writes && !writeAnswered
  writes := writeOffered
  writeAnswered := writes || writeAnswered && !bus.bready
  bus.awready := writes
  bus.wready := writes
  bus.bvalid := writeAnswered
  bus.bresp := 0.U

  for (register <- Register.values if register.isWritable) {
    val selected = RegNext(writeOffered && selects(bus.awaddr, register.offset), false.B)
    val allowed = if (register.access == Register.Access.SETUP) setupAllowed else true.B
    val lanes = for (low <- 0 until register.bits by 8) yield {
      val data = bus.wdata((low + 8).min(register.bits) - 1, low)
      RegEnable(data, 0.U(data.getWidth.W), selected && allowed && bus.wstrb(low / 8))
        .suggestName(s"${register.name}_byte${low / 8}")
    }
    host(register) := Cat(lanes.reverse)
  }

  private val values = constants.map { case (offset, value) => offset -> Integer.toUnsignedLong(value).U(32.W) } ++
    Register.values.collect {
      case register if register.isWritable                      => register.offset -> host(register)
      case register if register.access == Register.Access.BLOCK => register.offset -> block(register)
    }
  private val reads, readAnswered = RegInit(false.B)
  reads := bus.arvalid && !reads && !readAnswered
  readAnswered := reads || readAnswered && !bus.rready
  bus.arready := reads
  bus.rvalid := readAnswered
  bus.rresp := 0.U
  bus.rdata := RegEnable(
    Mux1H(values.map { case (offset, value) => RegNext(selects(bus.araddr, offset)) -> value.pad(32) }),
    reads
  )
}
