# Packages the block for the IP catalogue, in build/ip. Vivado infers its interfaces from the top's ports.
source [file join [file dirname [info script]] settings.tcl]

file delete -force [file join $build ip]
create_project -force -part $part package [file join $build package]
add_files -norecurse $sources
set_property top ucimux_top [current_fileset]
add_files -norecurse -fileset constrs_1 [list $constraints]
set_property USED_IN {synthesis implementation out_of_context} [get_files ucimux_top.xdc]
update_compile_order -fileset sources_1

ipx::package_project -root_dir [file join $build ip] -vendor ucimux.dev -library ip -taxonomy /UserIP -import_files
set core [ipx::current_core]
set_property -dict [list name ucimux version $ip_version display_name {UCI multiplexing}] $core
set_property description {5G NR UCI multiplexing, profile %PROFILE%} $core
foreach bus {s_axi m_axi} {
  ipx::associate_bus_interfaces -busif $bus -clock aclk $core
}
ipx::create_xgui_files $core
ipx::update_checksums $core
ipx::check_integrity $core
ipx::save_core $core
close_project
