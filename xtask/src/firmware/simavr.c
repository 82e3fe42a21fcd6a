// Runs an ELF file on simavr's ATmega328P, in lock-step with whoever holds stdin and stdout.
//
// It prints the events of port D that `board.rs` describes.

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

enum { PIND = 0x29, DDRD = 0x2A, PORTD = 0x2B, IDLE_CYCLES = 1600 };

static uint8_t ask(const char *event, uint64_t cycle) {
    printf("%s %" PRIu64 "\n", event, cycle);
    fflush(stdout);
    int answer = getchar();
    if (answer == EOF) exit(0);
    return answer;
}

// An input passes through a synchroniser, so an instruction sees the level of a cycle before.
static uint8_t read_pins(avr_t *avr, avr_io_addr_t address, void *unused) {
    return ask("read", avr->cycle - 1);
}

static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    if (level <= LOG_ERROR) vfprintf(stderr, format, arguments);
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    avr_global_logger_set(log_errors);
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    if (argc != 2 || !avr || elf_read_firmware(argv[1], &firmware) != 0) return 2;
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr->io[AVR_DATA_TO_IO(PIND)].r.c = read_pins;

    uint8_t reported_ddr = 0, reported_port = 0;
    for (uint64_t next_idle = IDLE_CYCLES;;) {
        // A write takes effect as its instruction ends. It is reported an instruction later, as a
        // read in that one comes first.
        uint64_t cycle = avr->cycle;
        uint8_t ddr = avr->data[DDRD], port = avr->data[PORTD];
        int state = avr_run(avr);
        if (state == cpu_Done || state == cpu_Crashed) return 1;
        if (ddr != reported_ddr || port != reported_port) {
            printf("write %" PRIu64 " %d %d\n", cycle, ddr, port);
            reported_ddr = ddr;
            reported_port = port;
        }
        if (cycle >= next_idle) {
            ask("idle", cycle);
            next_idle = cycle + IDLE_CYCLES;
        }
    }
}
