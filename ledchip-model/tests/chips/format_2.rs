//! What format 2 adds. The files in `frozen/` must load for ever, so they are never edited.

use ledchip_model::chip::{
    Alias, BitOrder, Chip, Command, Font, Header, Output, Payload, Role, Step, Technology,
    parse_frames,
};
use ledchip_model::reference::notation;

use crate::{FROZEN, clone_of, load};

fn frozen(name: &str) -> Chip {
    let chip = FROZEN.chip(name).unwrap();
    assert!(chip.warnings.is_empty(), "{}", chip.warnings);
    chip
}

fn names(commands: Vec<&Command>) -> Vec<&str> {
    commands.iter().map(|command| &*command.name).collect()
}

#[test]
fn only_a_file_that_states_format_2_has_open_enums() {
    assert!(frozen("chain").has_open_enums());
    assert!(!frozen("three").has_open_enums());
    assert!(!load(&clone_of("chain", "")).unwrap().has_open_enums());
}

#[test]
fn a_chain_of_chips_with_registers() {
    let chip = frozen("chain");
    assert_eq!((chip.chain, chip.picture_bytes()), (2, 4));
    assert_eq!(chip.framing.chain_filler.as_deref(), Some("no_op"));
    assert_eq!(names(chip.registers()), ["power", "intensity"]);
    assert_eq!(chip.startup.steps[2], Step::Command("intensity".into()));
    assert_eq!(chip.startup.steps[4], Step::Control);
    assert_eq!(
        (chip.default_mode, chip.mode_change_switches_off),
        (Some(0), false)
    );
    let font = Font {
        patterns: vec![0x7E, 0x30, 0x6D, 0x79],
        kept_bits: 0x80,
    };
    assert_eq!(chip.font, Some(font));
    assert_eq!(
        [chip.ram.grid_pins.name(2), chip.ram.segment_pins.name(8)],
        ["DIG1", "DP"]
    );
    let commands = [0x00, 0x02, 0x0A].map(|byte| chip.command_for(byte, None).unwrap());
    assert_eq!(names(commands.into()), ["no_op", "write_ram", "intensity"]);
}

#[test]
fn a_chip_with_an_i2c_address_and_keys_that_latch() {
    let chip = frozen("addressed");
    assert_eq!(chip.framing.i2c_addresses, [0x60, 0x61, 0x62, 0x63]);
    let clock = chip.bus.clock().unwrap();
    assert_eq!(
        (clock.pulse_ns, clock.high_ns, clock.bus_free_ns),
        (4700, 4000, 4700)
    );
    assert!(chip.ram.counter.wraps && !chip.is_like_i2c());
    assert_eq!(chip.command_with(&Role::Running).unwrap().name, "system");
    assert!(chip.keys.unwrap().latch_until_read);
}

#[test]
fn an_lcd_with_headers_and_nibbles() {
    let chip = frozen("headers");
    let headers = chip.framing.headers.unwrap();
    let header = |id, code_bits, spare_bits| Header {
        id,
        id_bits: 3,
        code_bits,
        spare_bits,
    };
    assert_eq!(
        [headers.command, headers.ram],
        [header(0b100, 8, 1), header(0b101, 5, 0)]
    );
    assert_eq!(headers.data_bit_order, BitOrder::LsbFirst);
    assert_eq!(chip.technology, Technology::Lcd);
    assert!(chip.brightness.levels.is_empty());
    assert_eq!(chip.ram.address_codes, [0, 2, 4, 6, 8, 10]);
    assert_eq!(
        chip.modes[0].wired_bits(&chip.ram),
        [0xFF, 0xFF, 0xFF, 0, 0xFF, 0xFF]
    );
    let commands = [headers.command, headers.ram].map(|it| chip.command_for(0, Some(it)).unwrap());
    assert_eq!(names(commands.into()), ["system", "write_ram"]);
}

#[test]
fn a_vfd_with_ports_and_former_names() {
    let chip = frozen("ports");
    let lamps = chip.command("write_lamps").unwrap();
    assert_eq!(
        lamps.fields[0].role,
        Role::Output(Output {
            is_active_low: true,
            default: 0b111
        })
    );
    assert_eq!(
        lamps.encode(|field| field.role.first_code(0, 0)),
        [0x41, 0xEF]
    );
    assert_eq!(names(chip.registers()), ["display_control", "write_lamps"]);
    assert_eq!(
        chip.command("read_switches").unwrap().payload,
        Payload::Input { mask: 0x03 }
    );
    let sizes: Vec<_> = chip
        .modes
        .iter()
        .map(|it| (it.bits_per_grid, it.ram_bytes))
        .collect();
    assert_eq!(sizes, [(24, 18), (16, 16)]);
    assert_eq!(chip.modes[0].other_codes, [1, 2]);
    assert!(chip.framing.ack_is_optional);
    assert_eq!(
        chip.keys.unwrap().between_reads.as_deref(),
        Some("write_mode")
    );
    let alias = |old: &str, new: &str| {
        [Alias {
            old: old.into(),
            new: new.into(),
        }]
    };
    assert_eq!(chip.aliases.modes, alias("Mode6x19", "Mode6x20"));
    assert_eq!(chip.aliases.keys, alias("Start", "Play"));
    assert_eq!(chip.aliases.commands, alias("read_inputs", "read_switches"));
}

#[test]
fn a_setting_may_have_the_name_of_a_newer_role() {
    for name in ["running", "lamp_test", "decode"] {
        let field = format!("{name}: {{bits: 0, default: A, values: {{A: 0, B: 1}}}}");
        let lines = format!("commands: {{more: {{opcode: 0x20, fields: {{{field}}}}}}}");
        let chip = load(&clone_of("three", &lines)).unwrap();
        assert!(matches!(
            chip.command("more").unwrap().fields[0].role,
            Role::Setting(_)
        ));
    }
}

#[test]
fn a_burst_ends_at_a_gap_in_the_address_codes() {
    let lines = "ram: {bytes: 6, address_codes: [0, 1, 2, 3, 0x0C, 0x0D]}
modes: {6x11: none, 7x10: none, 3x8: {code: 0, mask: 0xFF}}
power_on: none
sequences: {start_up: {bytes: 00 | 40 | C0 00×4 | 40 | CC 00 00 | 8F}}";
    let chip = load(&clone_of("three", lines)).unwrap();
    let continues = [1, 2, 3, 4, 5].map(|address| chip.ram.continues_at(address));
    assert_eq!(continues, [true, true, true, false, true]);
    assert!(chip.warnings.is_empty());

    let in_one_frame = lines.replace("00×4 | 40 | CC 00 00", "00×6");
    let warnings = load(&clone_of("three", &in_one_frame)).unwrap().warnings;
    assert!(
        warnings.to_string().contains("does not skip the gap"),
        "{warnings}"
    );
}

#[test]
fn typed_frames_may_have_lines_headers_and_replies() {
    let text = "(100) 29 01 |\r\n\n(101)00 FF*3\n42 -> F6 ?? 0x01\n";
    let written = parse_frames(text, None).unwrap();
    assert_eq!(written[2].reply, [Some(0xF6), None, Some(1)]);
    assert_eq!(&text[written[1].place.clone()], "(101)00 FF*3");
    let frames: Vec<_> = written.into_iter().map(|it| it.frame).collect();
    assert_eq!(
        notation::frames(&frames),
        "(100) 29 01 | (101) 00 FF×3 | 42 ??×3"
    );

    for (text, word) in [
        ("40 | (102) 00", "(102)"),
        ("40 → → 00", "→"),
        ("00×511", "00×511"),
        ("(100)", "(100)"),
    ] {
        let error = parse_frames(text, None).unwrap_err();
        assert_eq!(&text[error.place], word);
    }
}
