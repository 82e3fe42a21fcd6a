//! A file that opened once opens for ever. If one of these fails, mend the reader, not the file.

use ledchip_model::chip::*;

use crate::{FROZEN, assert_refused};

fn encodings(chip: &Chip) -> Vec<(&str, Vec<u8>, Payload)> {
    chip.commands
        .iter()
        .map(|c| (&*c.name, c.encode(|_| 0xFF), c.payload))
        .collect()
}

fn level_codes(chip: &Chip) -> Vec<u8> {
    chip.brightness
        .levels
        .iter()
        .map(|level| level.code)
        .collect()
}

#[test]
fn a_three_wire_chip_with_key_bits() {
    let chip = FROZEN.chip("three").unwrap();
    let clock = Clock {
        max_hz: 1_000_000,
        max_read_hz: 1_000_000,
        pulse_ns: 400,
        high_ns: 400,
        bus_free_ns: 0,
        setup_ns: 100,
        hold_ns: 90,
        read_wait_ns: 2000,
        output_delay_ns: 300,
    };
    let bus = Bus::ThreeWire {
        bit_order: BitOrder::LsbFirst,
        clock,
        strobe_pulse_ns: 1000,
        clock_to_strobe_ns: 1500,
    };
    assert_eq!(chip.bus, bus);
    let commands = [
        ("display_mode", vec![0x03], Payload::Nothing),
        ("write_mode", vec![0x44], Payload::Nothing),
        ("read_keys", vec![0x42], Payload::Keys),
        ("write_ram", vec![0xCF], Payload::Data),
        ("display_control", vec![0x8F], Payload::Nothing),
    ];
    assert_eq!(encodings(&chip), commands);
    assert_eq!(chip.ram.address_codes, Vec::from_iter(0..14));
    assert_eq!(
        chip.modes[0],
        Mode {
            grids: vec![1, 2, 3, 4, 5, 6],
            bits_per_grid: 16,
            ram_bytes: 14,
            other_codes: Vec::new(),
            mask: 0x0BFF,
            code: 2
        }
    );
    assert_eq!(level_codes(&chip), [0, 1, 2, 3, 4, 5, 6, 7]);
    assert_eq!(
        chip.brightness.levels[3].duty,
        Some(Duty {
            numerator: 10,
            denominator: 16
        })
    );
    let keys = chip.keys.unwrap();
    assert_eq!(
        keys.slots()[2..5],
        [("Ks2K1", 3), ("Ks2K2", 4), ("Ks3K1", 8)]
    );
    assert!(
        matches!(&keys.layout, KeyLayout::Bits(rows) if rows[1][5..7] == [KeyBit::Undefined, KeyBit::Zero])
    );
    assert_eq!(
        (
            keys.scan_time_ns,
            keys.only_while_on,
            keys.mode_change_stops_scan
        ),
        (Some(4_700_000), false, true)
    );
    assert_eq!(
        chip.power_on,
        PowerOn {
            wait_ms: 0,
            mode: Some(1),
            display_on: Some(false),
            level: Some(0)
        }
    );
    assert_eq!(
        chip.startup.steps,
        [
            Step::Command("display_mode".into()),
            Step::Ram,
            Step::Control
        ]
    );
    assert_eq!(
        chip.sequences[0].frames[2].sent,
        [&[0xC0][..], &[0xFF; 14]].concat()
    );
    assert_eq!(
        chip.sequences[1].frames,
        [Frame {
            header: None,
            sent: vec![0x42],
            reply_bytes: 2
        }]
    );
    assert_eq!(chip.about.source.unwrap().basis, Basis::Datasheet);
    assert_eq!(chip.about.notes, ["A note that runs over two lines."]);
}

#[test]
fn a_two_wire_chip_with_key_codes_and_a_setting() {
    let chip = FROZEN.chip("two").unwrap();
    let clock = Clock {
        max_hz: 500_000,
        max_read_hz: 240_000,
        pulse_ns: 100,
        high_ns: 100,
        bus_free_ns: 0,
        setup_ns: 30,
        hold_ns: 10,
        read_wait_ns: 0,
        output_delay_ns: 40,
    };
    let bus = Bus::TwoWire {
        bit_order: BitOrder::MsbFirst,
        clock,
        ack: Some(Ack::UntilRise),
        ack_after_keys: true,
        ack_pulse_ns: 1000,
        start_stop_ns: 30,
    };
    assert_eq!(chip.bus, bus);
    let commands = [
        ("display_control", vec![0x48, 0x75], Payload::Nothing),
        ("write_ram", vec![0x6E], Payload::OneByte),
        ("read_keys", vec![0x4F], Payload::Keys),
    ];
    assert_eq!(encodings(&chip), commands);
    let sleep = Setting {
        values: vec![("Awake".into(), 0), ("Asleep".into(), 1)],
        default: 0,
    };
    assert_eq!(chip.commands[0].fields[2].role, Role::Setting(sleep));
    assert_eq!(level_codes(&chip), [1, 2, 0]);
    let KeyLayout::Codes {
        codes,
        idle: 0x2E,
        held_bit: Some(6),
    } = chip.keys.unwrap().layout
    else {
        panic!("another layout");
    };
    assert_eq!(
        codes[2],
        KeyCode {
            code: 0x7C,
            keys: vec!["Left".into(), "Right".into()]
        }
    );
    assert_eq!(
        (chip.power_on.wait_ms, chip.startup.again_after_off),
        (60, true)
    );
}

#[test]
fn a_chip_on_a_uart() {
    let chip = FROZEN.chip("serial").unwrap();
    let bus = Bus::Uart {
        baud: 19200,
        baud_range: (17500, 21200),
        parity: Parity::Odd,
        frame_gap_ns: 3_000_000,
        max_byte_gap_ns: 500_000,
    };
    assert_eq!((&chip.bus, chip.leds), (&bus, Some(Leds::CommonAnode)));
    assert_eq!(
        encodings(&chip),
        [
            ("write_ram", vec![0xE8], Payload::Data),
            ("display_control", vec![0x18, 0x30], Payload::Nothing)
        ]
    );
    assert_eq!(chip.ram.address_codes, [0, 4, 2]);
    assert_eq!(
        (level_codes(&chip), chip.brightness.off_code),
        (vec![1, 2, 3], Some(0))
    );
    assert_eq!(
        chip.startup.steps,
        [Step::ControlOff, Step::Ram, Step::Control]
    );
}

#[test]
fn a_clone_that_changes_adds_and_removes() {
    let chip = FROZEN.chip("small").unwrap();
    assert_eq!(chip.lineage, ["THREE"]);
    assert_eq!(
        chip.bus
            .clock()
            .map(|clock| (clock.pulse_ns, clock.hold_ns)),
        Some((500, 90))
    );
    assert_eq!(
        chip.modes.iter().map(Mode::name).collect::<Vec<_>>(),
        ["6x11", "4x8"]
    );
    assert_eq!((chip.ram.bytes, chip.ram.segment_at(13)), (12, 8));
    assert_eq!((&chip.keys, chip.read_command()), (&None, None));
    assert_eq!(
        chip.power_on,
        PowerOn {
            wait_ms: 0,
            mode: Some(1),
            display_on: Some(false),
            level: None
        }
    );
}

#[test]
fn a_newer_format_is_refused_before_anything_else() {
    assert_refused(
        "format: ‸3\nname: ZZ1\nextends: unknown\ncolour: red",
        "update ledchip",
    );
    assert_refused("format: ‸1.0\nname: ZZ1\nextends: three", "a whole number");
}
