/* Output through semihosting, which QEMU and debug probes serve. It needs no stdio and no heap. */
#ifndef TDORACLE_PLATFORM_CONSOLE_H
#define TDORACLE_PLATFORM_CONSOLE_H

#include <stdint.h>

void console_print(const char* text);
void console_print_number(uint32_t number);

/* QEMU exits with 0 if `status` is 0, and otherwise with 1. */
__attribute__((noreturn)) void console_exit(int status);

#endif
