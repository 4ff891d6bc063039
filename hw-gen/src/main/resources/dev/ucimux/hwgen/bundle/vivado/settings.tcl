# What the other scripts share. The clock and the address are in linux/ucimux.dtso too.
set bundle [file dirname [file dirname [file normalize [info script]]]]
set build [file join $bundle build]
set constraints [file join $bundle vivado ucimux_top.xdc]
set part {%PART%}
set board_pattern {%BOARD_PATTERN%}
set architecture {%ARCHITECTURE%}
set clock_mhz %CLOCK_MHZ%
set register_address 0x%ADDRESS%
set register_bytes 0x%WINDOW%
set axi_protection %PROTECTION%
set ip_version %VERSION%.0

set sources {}
set listing [open [file join $bundle ucimux_top.f]]
foreach name [split [string trim [read $listing]] \n] {
  lappend sources [file join $bundle $name]
}
close $listing

proc require_timing {report} {
  report_timing_summary -file $report
  foreach check {-setup -hold} {
    set slack [get_property SLACK [get_timing_paths $check]]
    if {$slack < 0} {
      error "ucimux: timing is not met, by $slack ns; see $report"
    }
  }
}
