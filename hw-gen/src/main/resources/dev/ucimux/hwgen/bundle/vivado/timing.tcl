# Places and routes the block on its own, for its true area and slack.
source [file join [file dirname [info script]] settings.tcl]

file mkdir $build
create_project -in_memory -part $part
add_files -norecurse $sources
read_xdc -mode out_of_context [list $constraints]
synth_design -top ucimux_top -part $part -mode out_of_context
opt_design
place_design
route_design
report_utilization -file [file join $build block_utilization.txt]
require_timing [file join $build block_timing.txt]
close_project
