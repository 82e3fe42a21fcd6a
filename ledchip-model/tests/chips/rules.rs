//! One test for each rule. Each mistake gives one error, at the `‸`.

use crate::{assert_refused, clone_of};

macro_rules! rules {
    ($($rule:ident on $parent:ident { $($lines:literal => $words:literal,)+ })*) => {$(
        #[test]
        fn $rule() {
            $(assert_refused(&clone_of(stringify!($parent), $lines), $words);)+
        }
    )*};
}

rules! {
    a_field_is_known on three {
        "bus: {timing: {‸clock_puls: 1 us}}" => "did you mean `clock_pulse`?",
        "‸Modes: {7x10: none}\nram: {bytes: 12}" => "did you mean `modes`?",
        "‸colour: red" => "the choices are `format`, `name`",
        "ram:\n  bytes_per_grid: 2\n‸address_codes: [0]" => "it belongs inside `ram`",
    }
    a_field_stands_once on three {
        "ram: {bytes: 14}\n‸ram: {bytes: 16}" => "`ram` is given twice",
        "modes:\n  4x8: {code: 0, mask: 0xFF}\n  ‸4x8: {code: 1, mask: 0xFF}" => "given twice",
    }
    a_needed_field_is_there on three {
        "commands: {‸extra: {doc: More.}}" => "`opcode` is missing from `extra`",
        "commands: {extra: {‸opcod: 0x20}}" => "did you mean `opcode`?",
        "errata:\n  - {says: A, take: B}\n  - {‸says: A}" => "`take` is missing",
        "modes: {‸4x8: {mask: 0xFF}}" => "`code` is missing",
    }
    a_value_has_its_shape on three {
        "ram: ‸14" => "expected a map for `ram`",
        "packages: ‸SOP28" => "expected a list",
        "notes:\n  - ‸Beware: it is hot." => "in quotes",
        "power_on: {display_on: ‸yes}" => "`true` or `false`",
        "bus: {style: ‸3-wire}" => "`style` cannot be `3-wire`",
    }
    bits_have_a_radix_mark on three {
        "commands: {write_mode: {opcode: ‸40}}" => "write `0x40` or `40H`",
        "commands: {write_ram: {opcode: ‸C0}}" => "write `0xC0`",
        "modes: {7x10: {code: ‸11}}" => "`0b11` for binary",
        "modes: {7x10: {mask: ‸1023}}" => "no radix mark",
        "ram: {bytes: ‸010}" => "no leading zero",
    }
    a_quantity_has_a_unit on three {
        "bus: {timing: {setup: ‸100}}" => "the time `100` has no unit",
        "bus: {timing: {max_clock: ‸1.5}}" => "has no unit",
        "bus: {timing: {setup: ‸1 MHz}}" => "expected a time",
        "bus:\n  timing:\n    setup: ‸0,4 us" => "expected a time",
    }
    a_value_is_in_range on three {
        "ram: {bytes: ‸129}" => "from 1 to 128",
        "ram: {bytes: ‸99999999999999999999999}" => "from 1 to 128",
        "bus: {timing: {hold: ‸21 us}}" => "from 0 ns to 20 us",
        "bus: {timing: {clock_pulse: ‸0.4 ns}}" => "from 10 ns",
        "bus: {timing: {max_clock: ‸1 kHz}}" => "from 50 kHz",
        "commands: {write_mode: {opcode: ‸0x140}}" => "from 0x00 to 0xFF",
        "keys: {bytes: ‸9}" => "from 1 to 8",
        "power_on: {level: ‸8}" => "from 0 to 7",
    }
    a_bus_has_only_the_fields_of_its_style on three {
        "bus: {‸ack: until-rise}" => "no meaning on a three-wire bus",
        "bus: {style: ‸two-wire, ack: silent, timing: {strobe_pulse: none}}" => "`clock_to_strobe: none`",
        "‸bus: {style: two-wire, timing: {strobe_pulse: none, clock_to_strobe: none}}" => "`ack` is missing",
        "bus: {timing: {read_wait: ‸none}}" => "needs `read_wait`",
    }
    a_uart_is_consistent on serial {
        "bus: {timing: {baud: ‸9600}}" => "outside the range from 17500",
        "bus: {timing: {frame_gap: ‸400 us}}" => "cannot also end it",
        "commands: {read: {opcode: 0x01, then: keys}}\n‸keys: {idle: 0xFF, codes: {A: 0x01}}" => "over a UART",
    }
    bit_fields_do_not_overlap on three {
        "commands: {display_control: {fields: {brightness: ‸3-0}}}" => "overlap at bit 3",
        "commands: {display_control: {opcode: ‸0x88}}" => "at zero: 0x80",
        "commands: {display_control: {fields: {brightness: ‸8-0}}}" => "bits from 7 to 0",
        "commands: {display_control: {fields: {display_on: ‸4-3}}}" => "must be one bit",
    }
    two_commands_have_two_encodings on three {
        "commands: {extra: {opcode: ‸0x42}}" => "`read_keys` and `extra` have one encoding",
        "commands: {extra: {opcode: ‸0xC5}}" => "0xC5 could be either",
        "commands: {write_mode: {‸fields: {fixed_address: 1}}}" => "0x42 could be either",
    }
    fields_keep_company_that_the_driver_can_send on three {
        "commands: {extra: {opcode: 0x20, fields: {‸mode: 0}}}" => "both `display_mode` and `extra`",
        "commands: {display_control: {fields: {‸brightnes: 2-0}}}" => "did you mean `brightness`?",
        "commands: {write_ram: {then: ‸none}}" => "no RAM bytes follow",
        "commands: {extra: {opcode: 0x20, then: ‸data}}" => "no `address` field",
        "commands: {read_keys: {argument: ‸0x00}}" => "nothing can follow",
        "commands: {write_mode: {fields: none}, read_keys: {fields: {‸fixed_address: 2}}}" => "that bytes follow",
        "‸commands: {write_ram: none}" => "no command writes RAM",
        "‸commands: {display_control: none}" => "no command has a `display_on` or a `brightness` field",
    }
    after_names_the_data_command on three {
        "commands: {write_ram: {after: ‸write_mod}}" => "did you mean `write_mode`?",
        "commands: {write_mode: ‸none}" => "`after: none`",
        "commands: {write_ram: {after: ‸display_mode}}" => "cannot come before every write",
        "commands: {write_ram: {after: ‸none}}" => "write `after: write_mode`",
        "commands: {read_keys: {‸after: write_mode}}" => "only the command that writes RAM",
    }
    a_setting_is_a_choice_among_codes on two {
        "commands: {display_control: {fields: {sleep: {default: ‸Awak}}}}" => "did you mean `Awake`?",
        "commands: {display_control: {fields: {sleep: {values: {Deep: ‸2}}}}}" => "1-bit field `sleep`",
        "commands: {display_control: {fields: {sleep: {values: {Deep: ‸1}}}}}" => "two values have the code",
        "commands: {display_control: {fields: {‸boost: 7}}}" => "it has no `values`",
    }
    ram_can_be_addressed on three {
        "ram: {bytes: ‸15}" => "do not divide into grids",
        "commands: {write_ram: {fields: {address: ‸2-0}}}" => "reaches 8 bytes, and RAM has 14",
        "ram: {‸address_codes: [0, 1]}" => "2 address codes for 14 bytes",
        "ram: {moved_segments: {SEG8: 13, SEG9: ‸13}}" => "share a pin or a bit",
    }
    address_codes_fit_their_field on two {
        "ram: {address_codes: [‸0x68, 0x6A]}" => "not the whole command byte",
        "ram: {address_codes: [1, ‸1]}" => "two addresses have the code",
    }
    a_mode_fits_the_chip on three {
        "modes: {‸8x9: {code: 0, mask: 0x1FF}}" => "needs 16 bytes of RAM, and the chip has 14",
        "ram: {bytes: ‸10}" => "`6x11: none`, `7x10: none`",
        "modes: {7x10: {mask: ‸0x01FF}}" => "has 9 bits set",
        "modes: {‸big: {code: 0, mask: 0xFF}}" => "as in `7x10`",
        "modes: {4x8: {code: ‸3, mask: 0xFF}}" => "drop the inherited mode with `7x10: none`",
        "modes: {4x8: {code: ‸4, mask: 0xFF}}" => "2-bit field `mode`",
        "modes: {4x8: {code: 0, mask: 0xFF}, ‸4×8: {code: 1, mask: 0xFF}}" => "the mode `4x8` stands twice",
        "‸modes: {6x11: none, 7x10: none}" => "at least one mode",
        "modes: {7x10: ‸none}" => "the mode at power-on, `7x10`",
        "modes: {7x10: none}\npower_on: none\nram: {‸moved_segments: {SEG1: 11}}" => "SEG1 is both bit 0 and bit 11",
    }
    modes_need_a_field_to_choose_them on two {
        "modes: {‸1x8: {mask: 0xFF}}" => "no command has a `mode` field",
        "modes: {2x8: {code: ‸0}}" => "no command has a `mode` field",
        "modes: {2x8: none, 2x9: {mask: ‸0x1FF}}" => "past the 8 bits of a grid",
    }
    the_pwm_table_fits_its_field on three {
        "brightness: {‸duty: [1/16, 2/16]}" => "has 2 duties, and the chip has 8 levels",
        "brightness: {duty: [2/16, ‸1/16], codes: [0, 1]}" => "lower than the one before",
        "brightness: {codes: [0], duty: [‸17/16]}" => "expected a duty",
        "brightness: {duty: none, codes: [0, ‸8]}" => "3-bit field `brightness`",
        "brightness: {duty: none, ‸codes: []}" => "at least one brightness level",
    }
    the_display_goes_off_in_one_way on two {
        "brightness: {off_code: ‸7}" => "both an `off_code` and a `display_on`",
        "‸commands: {display_control: {fields: {display_on: none}}}" => "nothing can switch the display off",
    }
    a_key_has_a_bit_of_its_own on three {
        "keys: {bytes: 1, bits: [[A, ‸B C, x, x, x, x, x]]}" => "two keys on one bit",
        "keys: {bytes: 1, bits: [[A, ‸A, x, x, x, x, x, x]]}" => "the key `A` stands twice",
        "keys: {bytes: 1, bits: [[‸A, x, x]]}" => "this row has 3 entries",
        "keys: {bytes: 1, bits: [[A, ‸1, x, x, x, x, x, x]]}" => "a key's name, `0` or `x`",
        "keys: {bytes: 1, ‸bits: [[x, x, x, x, x, x, x, x]]}" => "names no key",
    }
    a_key_lies_in_the_reply on three {
        "keys: {bytes: ‸1}" => "`Ks3K1` lies past the last",
        "keys: {bytes: ‸3}" => "2 rows for 3 key bytes",
        "keys: {‸codes: {A: 0x01}}" => "either `bits` or `codes`",
        "‸commands: {read_keys: none}" => "no command reads them",
    }
    a_key_has_a_code_of_its_own on two {
        "keys: {codes: {Up: ‸0x44}}" => "two replies have the code 0x44",
        "keys: {idle: ‸0x44}" => "two replies have the code 0x44",
        "keys: {codes: {Up: ‸0x04}}" => "bit 6 must be set",
        "keys: {codes: {Left+‸Rihgt: 0x7D}}" => "did you mean `Right`?",
        "keys: {codes: {‸Right+Left: 0x7D}}" => "this pair of keys stands twice",
        "keys: {codes: {‸Left+Left: 0x7D}}" => "two different ones",
        "keys: {codes: {Left: ‸none}}" => "`Left` has no code of its own",
    }
    keys_on_two_wires_need_a_ninth_clock on two {
        "bus: {ack: ‸none, timing: {ack_pulse: none}}" => "needs a ninth clock",
    }
    a_read_command_needs_keys on serial {
        "commands: {read: {opcode: 0x01, then: ‸keys}}" => "reads keys, and the chip has none",
    }
    the_start_up_lights_the_right_picture on three {
        "startup: {‸steps: [write_ram, display_control]}" => "lacks `display_mode`",
        "startup: {‸steps: [display_mode, display_control]}" => "lacks `write_ram`",
        "startup: {‸steps: [display_mode, write_ram, display_control off]}" => "lacks `display_control`",
        "startup: {steps: [write_ram, display_control, ‸display_mode]}" => "after the display is on",
        "startup: {steps: [display_mode, write_ram, ‸write_ram, display_control]}" => "stands twice",
        "startup: {steps: [display_mode, write_ram, display_control, ‸display_control off]}" => "leave the display dark",
        "startup: {steps: [display_mode, ‸write_mode, write_ram, display_control]}" => "by itself",
        "startup: {steps: [display_mode, ‸read_keys, write_ram, display_control]}" => "no step",
        "startup: {steps: [‸display_mod, write_ram, display_control]}" => "did you mean `display_mode`?",
    }
    a_sequence_is_hex on three {
        "sequences: {a: {bytes: 40 | C0 ‸GG}}" => "`GG` is not a byte",
        "sequences: {a: {bytes: 40 |‸| 8F}}" => "has no command",
        "sequences:\n  a:\n    bytes: 42 ??×2 ‸40" => "follows the reply",
        "sequences: {a: {‸bytes: [40, 8F]}}" => "expected bytes in hex",
    }
    the_commands_can_produce_a_sequence on three {
        "sequences: {a: {bytes: 40 | ‸48}}" => "no command starts with 48",
        "sequences: {a: {bytes: ‸01}}" => "no `mode` with the code 0x01",
        "sequences: {a: {bytes: ‸CE 00}}" => "no `address` with the code 0x0E",
        "sequences: {a: {bytes: ‸C1 00×14}}" => "run past the 14 bytes",
        "sequences: {a: {bytes: ‸40 C0 00}}" => "is a `|` missing?",
        "sequences:\n  a:\n    bytes: ‸42 ??×5" => "a length of 2, not 5",
    }
    a_sequence_has_each_commands_shape on two {
        "sequences: {a: {bytes: ‸48}}" => "has a second byte",
        "sequences: {a: {bytes: ‸48 81}}" => "covers bit 7",
        "sequences: {a: {bytes: ‸68 00 00}}" => "exactly one byte",
    }
    the_documented_start_up_is_the_drivers on three {
        "sequences: {start_up: {bytes: ‸40 | C0 00×14 | 03 | 8F}}" => "with `03 | 40 | C0 00×14 | 8F`",
        "sequences: {start_up: {bytes: 03 | 40 | ‸C0 00×12 | 8F}}" => "C0 00×14",
        "sequences: {start_up: {bytes: 03 | ‸44 | C0 00×14 | 8F}}" => "`driver_differs`",
        "sequences: {start_up: {bytes: 03 | 40 | C0 00×14 | ‸87}}" => "| 8F`",
        "sequences: {‸startup: {bytes: 8F}}" => "write `start_up`",
        "sequences: {a: {bytes: 8F, ‸driver_differs: No.}}" => "outside `start_up`",
    }
    frames_are_not_in_square_brackets on three {
        "sequences:\n  a:\n    bytes: [40] ‸[C0 00]" => "as in `40 | C0 00`",
        "sequences: {a: {bytes: [40]‸[C0 00]}}" => "as in `40 | C0 00`",
        "sequences: {a: {bytes: 40 | 8F, section: x}, b: {‸bytes: [C0 00]}}" => "expected bytes in hex",
        "keys:\n  bits: [A, B] ‸[C, D]" => "a second list follows",
    }
    every_frame_of_a_chain_has_two_bytes on chain {
        "commands: {‸reset: {opcode: 0x20}}" => "every frame has two bytes",
        "bus: {chain_filler: ‸power}" => "that does nothing",
        "bus: {chain_filler: ‸noop}" => "did you mean `no_op`?",
        "bus: {‸commands_in_a_row: true}" => "in a daisy chain",
        "chain: ‸256" => "from 1 to 255",
        "ram: {‸address_codes: [1, 0x0A]}" => "0x0A could be either",
    }
    only_some_chips_can_be_chained on three {
        "chain: ‸2" => "cannot be daisy-chained",
    }
    the_start_up_sends_every_field_that_matters on chain {
        "startup: {‸steps: [decoding, intensity, write_ram, power]}" => "every LED could stay lit",
        "startup: {‸steps: [test, intensity, write_ram, power]}" => "lacks `decoding`",
        "startup: {‸steps: [test, decoding, write_ram, power]}" => "lacks `intensity`",
        "startup: {steps: [test, decoding, ‸intensity off, write_ram, power]}" => "cannot switch the display off",
    }
    a_font_suits_its_field on chain {
        "font: ‸none" => "and no `font`",
        "font: {‸patterns: [0x01, 0x02, 0x03]}" => "has 3 patterns",
        "font: {kept_bits: ‸0x81}" => "cannot be kept",
    }
    an_i2c_chip_keeps_to_i2c on addressed {
        "bus: {‸i2c_addresses: [0xE0]}" => "which makes it 0x70",
        "bus: {i2c_addresses: [‸70]}" => "with a radix mark",
        "bus: {i2c_addresses: [0x70-0x73, ‸0x73]}" => "overlaps",
        "bus: {bit_order: ‸lsb-first}" => "`bit_order: msb-first`",
        "bus: {ack: ‸silent}" => "`ack: until-fall`",
        "bus: {timing: {clock_high: ‸5 us}}" => "longer than `clock_pulse`",
        "keys: {scan_time: ‸none}" => "need a `scan_time`",
        "startup: {‸steps: [dimming, write_ram, display]}" => "oscillator would not run",
    }
    commands_fit_their_headers on headers {
        "bus: {headers: {ram: ‸10 aaaaa}}" => "the same bits",
        "bus: {headers: {ram: ‸101 aaaa}}" => "more bits than its header takes",
        "bus: {headers: {command: ‸100 cccccccc xxxxxx}}" => "expected a header",
        "bus: {bit_order: ‸lsb-first}" => "sends bit 7 first",
        "commands: {bias: {argument: ‸0x00}}" => "has an argument",
        "commands: {write_ram: {‸fields: {address: 5-1}}}" => "bits below its address",
        "sequences: {a: {bytes: ‸29}}" => "begins with `(100)` or `(101)`",
        "sequences: {a: {bytes: ‸(110) 00}}" => "no header has this ID",
        "sequences: {a: {bytes: ‸(100) 29 77}}" => "no command starts with 77",
    }
    an_lcd_has_no_levels on headers {
        "‸brightness: {duty: [1/2]}" => "no command has such a field",
        "power_on: {level: ‸0}" => "has no brightness",
    }
    grids_lie_in_ram on headers {
        "modes: {10x4: {‸grids: [0-9]}}" => "grids go from 1",
        "modes: {10x4: {‸grids: [1-9]}}" => "9 grids are listed",
        "modes: {‸10x4: {grids: [4-13]}}" => "needs 7 bytes of RAM",
        "ram: {‸bytes_per_grid: 1}" => "beside `bits_per_grid`",
        "ram: {bytes: ‸32}" => "does not count nibbles",
    }
    ports_can_be_reached on ports {
        "commands: {write_lamps: {fields: {lamps: {‸default: 0}}}}" => "for an output",
        "commands: {write_mode: {‸mask: 0x01}}" => "without `then: input`",
        "keys: {between_reads: ‸display_mode}" => "cannot come between",
        "keys: none\nbus: {ack: ‸none}" => "no ninth clock",
        "modes: {8x16: {code: ‸2}}" => "have one code",
    }
    an_alias_leads_from_a_lost_name_to_a_present_one on three {
        "aliases: {keys: {‸Ks1K1: Ks1K2}}" => "still has the key",
        "aliases: {modes: {7x11: ‸7x12}}" => "did you mean `7x10`?",
        "aliases: {commands: {‸Read: read_keys}}" => "snake case",
        "formerly: {‸notes: [A]}" => "does not inherit `notes`",
    }
    a_name_is_an_identifier on two {
        "commands: {‸read-all: {opcode: 0x20}}" => "write `read_all`",
        "commands: {‸ReadAll: {opcode: 0x20}}" => "write `read_all`",
        "commands: {‸gen: {opcode: 0x20}}" => "is a Rust keyword",
        "commands: {‸_: {opcode: 0x20}}" => "not a Rust identifier",
        "keys: {codes: {‸Self: 0x45}}" => "is a Rust keyword",
        "keys: {codes: {‸KS1_K1: 0x45}}" => "write `Ks1K1`",
        "keys: {codes: {‸按键: 0x45}}" => "not a Rust identifier",
    }
    names_do_not_collide on two {
        "keys: {codes: {‸LEFT: 0x45}}" => "`Left` and `LEFT` collide",
        "commands: {‸writeram: {opcode: 0x20}}" => "collide",
        "commands: {more: {opcode: 0x20, fields: {‸sleep: {bits: 0, default: A, values: {A: 0}}}}}" => "the type `Sleep` stands twice",
        "commands: {more: {opcode: 0x20, fields: {‸grid: {bits: 0, default: A, values: {A: 0}}}}}" => "the type `Grid`",
        "commands: {more: {opcode: 0x20, fields: {‸zz1: {bits: 0, default: A, values: {A: 0}}}}}" => "the type `Zz1` stands twice",
    }
}

#[test]
fn a_chips_name_suits_a_module_and_a_type() {
    for (name, words) in [
        ("ZZ-1628", "write `ZZ_1628`"),
        ("1628", "not a Rust identifier"),
        ("Type", "a module cannot be called `type`"),
        ("CORE", "a module cannot be called `core`"),
        ("KEYS", "the type `Keys`"),
        ("Mode7x10", "the type `Mode7x10`"),
    ] {
        assert_refused(&format!("name: ‸{name}\nextends: three"), words);
    }
    assert_refused("‸extends: three", "`name` is missing");
}

#[test]
fn a_chip_has_at_most_64_keys() {
    let codes: String = (0..65)
        .map(|key| format!("K{key}: 0x{key:02X}, "))
        .collect();
    let lines = format!("keys: {{bits: none, bytes: none, idle: 0xFF, ‸codes: {{{codes}}}}}");
    assert_refused(&clone_of("three", &lines), "there are 65 keys");
}
