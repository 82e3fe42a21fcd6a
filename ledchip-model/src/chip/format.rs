//! Every field of a chip's file.

use crate::format::Shape::{
    self, Bits, Choice, Code, Either, Flag, Frequency, List, Map, Notation, Number, Patch, Record,
    Text, Time,
};
use crate::format::{Field, may, need};

/// The top level of a chip's file.
#[rustfmt::skip]
pub const CHIP: &[Field] = &[
    may("format", Number, "The version of this format, 1 or 2. Both have the same fields. With 2, the generated enums are `non_exhaustive`. Default: 1."),
    need("name", Text, "The chip's name as its maker prints it. `SM1628C` gives the module `sm1628c` and the driver `Sm1628c`."),
    may("extends", Text, "The chip that this one differs from: a built-in chip, or a file beside this one."),
    may("maker", Text, "Who makes the chip."),
    may("source", Record(SOURCE), "Where the facts come from. Without it, the file makes no claim."),
    may("display", Choice(TECHNOLOGIES), "What the chip drives: `led`, `lcd` or `vfd`. Default: `led`."),
    may("leds", Choice(LEDS), "Which LEDs the chip is made for."),
    may("packages", List(&Text), "The packages that it comes in."),
    may("pins", List(&Text), "The names of its pins, from pin 1."),
    may("supply", Text, "The range of the supply."),
    may("electrical", Map(&Text), "Further ratings, by name."),
    need("bus", Record(BUS), "The wires, and the limits on their timing."),
    may("chain", Number, "How many of the chip are daisy-chained, up to 255. The driver treats their RAMs as one, from the chip at the MCU. Needs a `chain_filler`. Default: 1."),
    need("commands", Map(&Record(COMMAND)), "Every command, by the name of its function in `cmd`, in snake case. At most 64, and the first byte must tell them apart."),
    need("ram", Record(RAM), "The display memory."),
    need("modes", Map(&Record(MODE)), "From 1 to 16 display modes, each named grids by segments, as in `7x10`."),
    may("default_mode", Text, "The mode for examples, and for a panel that names none."),
    may("mode_change_switches_off", Flag, "Whether a command that changes the mode switches the display off. Default: `true`."),
    may("font", Record(FONT), "The patterns that the chip shows by itself. Needed with a field `decode`."),
    may("brightness", Record(BRIGHTNESS), "The PWM table. Without it, every code of the field `brightness` is a level, from dim to bright, of unknown duty."),
    may("keys", Record(KEYS), "The key scan, with from 1 to 64 keys. `keys: none` also drops the inherited commands that read keys."),
    may("power_on", Record(POWER_ON), "The state after power-on. What is left out is unknown, and RAM is always taken as random."),
    need("startup", Record(STARTUP), "How the driver starts the chip."),
    may("sequences", Map(&Record(SEQUENCE)), "Frames that the datasheet shows, by a name in snake case. The commands must be able to produce each, and `start_up` must be what the driver sends."),
    may("aliases", Record(ALIASES), "Former names, which keep programs compiling after a fact is corrected."),
    may("formerly", Patch, "What the file said before a correction, written like a clone. A clone of format 1 that no longer fits this chip is read against that, with a warning."),
    may("errata", List(&Record(ERRATUM)), "Misprints in the source."),
    may("drivers_differ", List(&Text), "Where working drivers or real parts differ from the source, and what the description takes."),
    may("inferred", List(&Text), "Facts that the source does not state, and where they were taken from."),
    may("notes", List(&Text), "Anything else that a user should know."),
];

/// The fields of [`CHIP`] that a clone inherits. The others are claims about one chip alone.
pub const INHERITED: &[&str] = &[
    "display",
    "leds",
    "bus",
    "chain",
    "commands",
    "ram",
    "modes",
    "default_mode",
    "mode_change_switches_off",
    "font",
    "brightness",
    "keys",
    "power_on",
    "startup",
];

pub(super) const BASES: &[&str; 2] = &["datasheet", "drivers"];
pub(super) const TECHNOLOGIES: &[&str; 3] = &["led", "lcd", "vfd"];
pub(super) const POLARITIES: &[&str; 2] = &["active-high", "active-low"];
pub(super) const LEDS: &[&str; 2] = &["common-cathode", "common-anode"];
pub(super) const STYLES: &[&str; 3] = &["three-wire", "two-wire", "uart"];
pub(super) const BIT_ORDERS: &[&str; 2] = &["lsb-first", "msb-first"];
pub(super) const ACKS: &[&str; 3] = &["until-rise", "until-fall", "silent"];
pub(super) const PARITIES: &[&str; 2] = &["odd", "even"];
pub(super) const PAYLOADS: &[&str; 4] = &["data", "one-byte", "keys", "input"];
const BIT_RANGE: Shape = Notation("bit range");
const RANGES: Shape = Either(&[Notation("range"), List(&Notation("range"))]);
const PIN_NAMES: Shape = Either(&[Text, List(&Text)]);

#[rustfmt::skip]
pub(super) const SOURCE: &[Field] = &[
    need("basis", Choice(BASES), "`datasheet` if the maker's datasheet gives the facts, or `drivers` if other people's drivers give some of them."),
    need("title", Text, "The document's title and version."),
    may("url", Text, "Where to find it."),
    may("sections", Map(&Text), "The section for each topic."),
];

#[rustfmt::skip]
pub(super) const BUS: &[Field] = &[
    need("style", Choice(STYLES), "`three-wire` has STB, CLK and DIO, `two-wire` has CLK and DIO, and `uart` has one input."),
    may("bit_order", Choice(BIT_ORDERS), "Which end of a byte goes first, `lsb-first` or `msb-first`. Needed on both clocked buses."),
    may("ack", Choice(ACKS), "What the chip does on the ninth clock: it pulls DIO low `until-rise` or `until-fall` of that clock, or stays `silent`. `none` means no ninth clock, and no keys. Needed on a two-wire bus."),
    may("ack_after_keys", Flag, "Whether a chip that acknowledges also does so after the key byte that it sent. Default: `true`."),
    may("ack_optional", Flag, "Whether parts or boards differ in giving an ACK. The driver then never checks it. Default: `false`."),
    may("i2c_addresses", RANGES, "For a chip on true I²C: the 7-bit addresses that its pins can give it, as in `[0x70-0x77]`."),
    may("headers", Record(HEADERS), "For a three-wire chip whose commands are not whole bytes: the bits that begin each frame."),
    may("commands_in_a_row", Flag, "Whether a command that nothing follows may share its frame with the next. Default: `false`."),
    may("chain_filler", Text, "For a three-wire chip that can be daisy-chained: the command that does nothing. Every frame must have two bytes."),
    may("parity", Choice(PARITIES), "The parity bit: `odd`, `even` or `none`. Needed on a UART, which has eight data bits and one stop bit."),
    need("timing", Record(TIMING), "The limits on timing. On a clocked bus, each time is at most 20 µs."),
];

#[rustfmt::skip]
pub(super) const HEADERS: &[Field] = &[
    need("command", Notation("header"), "How a command is sent: the ID's bits, a letter for each bit of the command byte, and `x` for each ignored bit, as in `100 cccccccc x`."),
    need("ram", Notation("header"), "The same for the command that writes RAM, as in `101 aaaaaa`."),
    need("data_bit_order", Choice(BIT_ORDERS), "Which end of a RAM byte goes first, `lsb-first` or `msb-first`."),
];

#[rustfmt::skip]
pub(super) const TIMING: &[Field] = &[
    may("max_clock", Frequency, "The fastest clock, from 50 kHz. Needed on both clocked buses."),
    may("max_read_clock", Frequency, "The fastest clock while keys are read, if that is below `max_clock`."),
    may("clock_pulse", Time, "The least time that CLK is high, and the least that it is low, from 10 ns. Needed on both clocked buses."),
    may("clock_high", Time, "The least time that CLK is high, if that is shorter than `clock_pulse`."),
    may("setup", Time, "How long data is stable before the rising clock. Needed on both clocked buses."),
    may("hold", Time, "How long data is stable after the rising clock. Needed on both clocked buses."),
    may("read_wait", Time, "The least time from a read command's eighth rising clock to the reply's first falling one. Needed on a three-wire chip that replies."),
    may("output_delay", Time, "How long after a falling clock the chip may still hold DIO. Default: 300 ns."),
    may("strobe_pulse", Time, "The least time that STB is high between frames, from 10 ns. Needed on a three-wire bus."),
    may("clock_to_strobe", Time, "The least time from the last rising clock to the rise of STB. Needed on a three-wire bus."),
    may("start_stop", Time, "Setup and hold of start and stop on a two-wire bus. Default: `setup`."),
    may("bus_free", Time, "The least time from a stop to the next start, on a two-wire bus."),
    may("ack_pulse", Time, "The least time that the ninth clock is high, if that is longer than `clock_pulse`."),
    may("baud", Number, "The nominal rate, from 1200. Needed on a UART."),
    may("min_baud", Number, "The slowest rate that the chip follows. Default: `baud`."),
    may("max_baud", Number, "The fastest rate that the chip follows. Default: `baud`."),
    may("frame_gap", Time, "The idle time that ends a frame, at most 50 ms. Needed on a UART."),
    may("max_byte_gap", Time, "The longest idle time that is safe inside a frame. Needed on a UART."),
];

#[rustfmt::skip]
pub(super) const COMMAND: &[Field] = &[
    may("doc", Text, "What the command does, for its documentation."),
    need("opcode", Bits, "The first byte, with every field at zero."),
    may("argument", Bits, "A second byte, with every field at zero. The fields then lie in it, and nothing follows."),
    may("fields", Map(&Either(&[BIT_RANGE, Record(FIELD)])), "The bit fields, in the order of the function's parameters. The driver knows `address`, `display_on`, `brightness`, `mode`, `fixed_address`, `running`, `lamp_test` and `decode`, each once in a chip. It needs the first, and one of the next two. Any other name is a setting with `values`, or an `output`. No other bit can ever be changed."),
    may("then", Choice(PAYLOADS), "What follows in the frame: RAM `data` for consecutive addresses, exactly `one-byte` of it, the reply with the `keys`, or one byte of other `input`, such as switches. The driver reads keys with the first command that can."),
    may("mask", Bits, "With `then: input`: the bits of the reply that mean something. Default: all."),
    may("after", Text, "For the command that writes RAM: the one-byte command that must come before it."),
];

#[rustfmt::skip]
pub(super) const FIELD: &[Field] = &[
    need("bits", BIT_RANGE, "Where the field lies, as in `3` or `2-0`."),
    may("values", Map(&Code), "For a setting: the code of each choice, by its enum variant's name in upper camel case."),
    may("default", Text, "For a setting: the choice that the driver starts with, where the command is a step of its start-up."),
    may("output", Choice(POLARITIES), "For pins beside the display, a bit each: whether they are `active-high` or `active-low`. The driver starts with all of them off."),
];

#[rustfmt::skip]
pub(super) const RAM: &[Field] = &[
    need("bytes", Number, "The size of RAM in bytes, from 1 to 128."),
    may("bytes_per_grid", Number, "How much RAM a grid takes, from 1 to 4. Its low byte comes first. Needed, unless there is `bits_per_grid`."),
    may("bits_per_grid", Number, "The same in bits: 4, 8, 16, 24 or 32. With 4, the low half of a byte comes first."),
    may("bits_per_address", Number, "8, or 4 where addresses count nibbles. Default: 8."),
    may("wraps", Flag, "Whether data after the last address goes on at the first. Default: `false`."),
    may("max_burst", Number, "The most RAM bytes that the driver sends in one frame."),
    may("address_codes", List(&Code), "The code in the `address` field for each byte. The driver starts a new frame at each gap, and other commands may have the codes that are not listed. Default: counting up from 0."),
    may("moved_segments", Map(&Number), "The bit of each pin SEGn that is not at bit n − 1 of a grid, as in `SEG8: 13`."),
    may("grid_pins", PIN_NAMES, "For the reference: the datasheet's name for grid 1, such as `COM0`, or a list of all. Default: `GRID1`."),
    may("segment_pins", PIN_NAMES, "The same for the segments. Default: `SEG1`."),
];

#[rustfmt::skip]
pub(super) const MODE: &[Field] = &[
    may("code", Code, "What the `mode` field holds for this mode. Needed if a command has that field."),
    need("mask", Bits, "The bits of a grid that reach a pin, one for each segment. Bit 0 is bit 0 of the grid's first byte."),
    may("grids", RANGES, "The grids that have a pin, counted from 1 in RAM, as in `[1-6, 14-20]`. Default: the first ones."),
    may("other_codes", RANGES, "Further codes that the chip takes for this mode. The driver never sends them."),
    may("bits_per_grid", Number, "How much RAM a grid takes in this mode, if that differs from `ram`."),
    may("ram_bytes", Number, "How many bytes of RAM there are in this mode, if fewer than in `ram`."),
];

#[rustfmt::skip]
pub(super) const FONT: &[Field] = &[
    need("patterns", List(&Bits), "The LEDs that light for each value of a byte's low bits, from 0 up. Their number is a power of two."),
    may("kept_bits", Bits, "The bits of the byte that still light their own LEDs, such as the dot."),
];

#[rustfmt::skip]
pub(super) const ALIASES: &[Field] = &[
    may("modes", Map(&Text), "The present mode for each former one, as in `7x11: 7x10`."),
    may("keys", Map(&Text), "The present key for each former one."),
    may("commands", Map(&Text), "The present command for each former one."),
];

#[rustfmt::skip]
pub(super) const BRIGHTNESS: &[Field] = &[
    may("codes", List(&Code), "The code of each level, from dimmest to brightest; at most 128. Default: every code of the `brightness` field but `off_code`, counting up."),
    may("duty", List(&Notation("fraction")), "The duty of each level, from dimmest to brightest, as in `10/16`. Leave it out if it is unknown."),
    may("off_code", Code, "The code that switches the display off. Needed on a chip with no `display_on` field."),
];

#[rustfmt::skip]
pub(super) const KEYS: &[Field] = &[
    may("bytes", Number, "How many bytes the reply has, from 1 to 8. Needed with `bits`."),
    may("bits", List(&List(&Notation("key"))), "For a chip with a bit for each key: a row for each byte, from bit 0 to bit 7. An entry is a key's name in upper camel case, `0` for a bit that is always clear, or `x` for one that may be anything."),
    may("codes", Map(&Bits), "For a chip that sends one byte: the code of each key, as a number and not in wire order. `A+B` names the code of two keys held together."),
    may("idle", Bits, "The reply before any key was pressed. Needed with `codes`."),
    may("held_bit", Number, "With `codes`: the bit that is set only while a key is held. Without it, only `idle` means no key."),
    may("scan_time", Time, "How long a scan takes, at most 1 s. With `latch_until_read`, it is needed, and is the longest time until a held key shows again."),
    may("latch_until_read", Flag, "With `bits`: whether presses add up until a read, which clears them. Default: `false`."),
    may("between_reads", Text, "For a chip that reports no key to a read that directly follows another: the one-byte command to send between them."),
    may("only_while_on", Flag, "Whether the scan stops while the display is off. Default: `false`."),
    may("mode_change_stops_scan", Flag, "Whether a change of mode stops the scan until the display is switched on. Default: `false`."),
];

#[rustfmt::skip]
pub(super) const POWER_ON: &[Field] = &[
    may("wait", Time, "How long the chip ignores the bus, at most 4 s. The driver waits that long once, in whole milliseconds."),
    may("mode", Text, "The name of the mode."),
    may("display_on", Flag, "Whether the display is on."),
    may("level", Number, "The brightness level, counted from 0 for the dimmest."),
];

#[rustfmt::skip]
pub(super) const STARTUP: &[Field] = &[
    need("steps", List(&Text), "At most 16 commands, by name. The one that writes RAM and the one that switches the display on stand once each, and the one with `mode` comes before the latter. Those with `brightness`, `running`, `lamp_test` or `decode` are needed too. `NAME off` sends the one that switches with the display off."),
    may("again_after_off", Flag, "Whether the chip must be started again after it was switched off. Default: `false`."),
];

#[rustfmt::skip]
pub(super) const SEQUENCE: &[Field] = &[
    may("section", Text, "Where the datasheet shows it."),
    need("bytes", Notation("frames"), "The bytes in hex, with `|` between frames. `00×14` or `00*14` is a run, and `??` is a byte that comes back. A header's ID stands first, as in `(100) 29`. An I²C address is left out."),
    may("driver_differs", Text, "For `start_up`: why the driver starts the chip another way."),
];

#[rustfmt::skip]
pub(super) const ERRATUM: &[Field] = &[
    may("section", Text, "Where the misprint stands."),
    need("says", Text, "What the source says."),
    need("take", Text, "What is right."),
];
