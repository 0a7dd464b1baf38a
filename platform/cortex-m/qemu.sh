#!/bin/sh
# Runs a firmware image on QEMU's MPS2 board, with its console on standard output.
#
#   qemu.sh IMAGE [QEMU OPTION...]
exec qemu-system-arm -M mps2-an386 -display none -monitor none -serial none -chardev stdio,id=console,signal=on \
  -semihosting-config enable=on,target=native,chardev=console -kernel "$@" </dev/null
