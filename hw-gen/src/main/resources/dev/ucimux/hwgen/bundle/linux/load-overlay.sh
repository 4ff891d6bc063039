#!/bin/sh
# Run as root on the board, with no program using the block: loads build/ucimux.bit.bin and the overlay.
# An argument names a directory that stands in for /.
set -eu

fail() {
  echo "ucimux: $1" >&2
  exit 3
}

bundle=$(dirname "$0")/..
firmware=${1:-}/lib/firmware
overlays=${1:-}/sys/kernel/config/device-tree/overlays

[ -f "$bundle/build/ucimux.bit.bin" ] || fail "build/ucimux.bit.bin is missing; vivado/build.tcl makes it"
[ -d "$overlays" ] || fail "$overlays is missing; the kernel needs CONFIG_OF_CONFIGFS, and configfs mounted"
command -v dtc >/dev/null || fail "dtc is missing; install device-tree-compiler"

mkdir -p "$firmware"
dtc -@ -q -I dts -O dtb -o "$firmware/ucimux.dtbo" "$bundle/linux/ucimux.dtso"
cp "$bundle/build/ucimux.bit.bin" "$firmware/"
[ ! -d "$overlays/ucimux" ] || rmdir "$overlays/ucimux"
mkdir "$overlays/ucimux"
printf ucimux.dtbo >"$overlays/ucimux/path"
[ "$(cat "$overlays/ucimux/status" 2>/dev/null)" = applied ] || fail "the kernel did not apply the overlay; see dmesg"
