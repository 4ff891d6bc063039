# From the sources to build/ucimux.bit and .hwh for PYNQ, and .bit.bin for the overlay. None is left if timing fails.
source [file join [file dirname [info script]] settings.tcl]
foreach extension {bit hwh bit.bin} {
  file delete [file join $build ucimux.$extension]
}
source [file join $bundle vivado block_design.tcl]

launch_runs impl_1 -to_step write_bitstream -jobs 4
wait_on_run impl_1
if {[get_property PROGRESS [get_runs impl_1]] ne "100%"} {
  error "ucimux: implementation failed; see the logs in [file join $build project]"
}
open_run impl_1
report_utilization -file [file join $build utilization.txt]
require_timing [file join $build timing.txt]

# Generated files are in .gen from Vivado 2020.2, and in .srcs before it.
set handoff [glob -directory [file join $build project] ucimux.{gen,srcs}/sources_1/bd/system/hw_handoff/system.hwh]
file copy [lindex $handoff 0] [file join $build ucimux.hwh]
file copy [file join [get_property DIRECTORY [get_runs impl_1]] system_wrapper.bit] [file join $build ucimux.bit]
close_project

cd $build
set image [open ucimux.bif w]
puts $image [format {all: { %s ucimux.bit }} [expr {$architecture eq "zynqmp" ? {[destination_device = pl]} : {}}]]
close $image
exec bootgen -image ucimux.bif -arch $architecture -process_bitstream bin -w on
