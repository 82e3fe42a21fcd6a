//! The expected values are worked out from each chip's datasheet.

use ledchip_model::lower::chip::*;
use ledchip_model::{Library, SourceFile};

fn library() -> Library {
    Library::from_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../chips").as_ref()).unwrap()
}

fn built_in(name: &str) -> Tables {
    Tables::of(&library().chip(name).unwrap())
}

fn clone_of(parent: &str, changes: &str) -> Tables {
    let text = format!("format: 2\nname: ZZ1\nextends: {parent}\n{changes}");
    let chip = library().load_chip(SourceFile::new("zz1.yaml", text));
    Tables::of(&chip.unwrap_or_else(|errors| panic!("{errors}")))
}

fn times(clock: Clock) -> [u32; 4] {
    [clock.period_ns, clock.low_ns, clock.high_ns, clock.setup_ns]
}

#[test]
fn a_three_wire_link_has_the_strobe_times() {
    let link = built_in("sm1628c").link;
    assert_eq!(times(link.clock), [1000, 500, 500, 100]);
    assert_eq!((link.frame_gap_ns, link.clock_to_strobe_ns), (1000, 1000));
    assert_eq!(link.ninth_clock, NinthClock::None);
}

#[test]
fn keys_may_be_read_with_a_slower_clock() {
    let tables = built_in("tm1637");
    // 500 kHz, and 240 kHz rounded up.
    assert_eq!(tables.link.clock.period_ns, 2000);
    assert_eq!(tables.read_link.clock.period_ns, 4167);
    assert_eq!(tables.link.ninth_clock, NinthClock::Ack);
}

#[test]
fn an_i2c_clock_covers_start_stop_and_a_free_bus() {
    let tables = built_in("ht16k33");
    assert_eq!(times(tables.link.clock), [2500, 1300, 600, 1300]);
    assert_eq!(tables.link.i2c_addresses, Vec::from_iter(0x70..=0x77));
    assert_eq!(tables.protocol, Protocol::AddressedI2cChip);
}

#[test]
fn a_uart_gap_allows_for_one_more_byte() {
    let link = built_in("tm1652").link;
    // Eleven bits at 17,500 baud.
    assert_eq!(link.uart_byte_ns, 11 * 57_142);
    assert_eq!(link.frame_gap_ns, 3_000_000 + 11 * 57_142);
}

#[test]
fn headers_put_the_id_above_the_command() {
    let tables = built_in("ht1621");
    let bits = |header: Header| (header.fixed_bits, header.shift, header.bit_count);
    assert_eq!(tables.link.header.map(bits), Some((0x800, 1, 12)));
    let ram_link = tables.encoding.ram_link.unwrap();
    assert_eq!(ram_link.header.map(bits), Some((0x140, 0, 9)));
    assert_eq!(ram_link.bit_order, ledchip_model::chip::BitOrder::LsbFirst);
    assert_eq!(
        tables.encoding.addresses,
        Addresses::Linear { first: 0, step: 2 }
    );
}

#[test]
fn addresses_are_a_table_only_where_they_must_be() {
    let addresses = |name| built_in(name).encoding.addresses;
    assert_eq!(
        addresses("tm1650"),
        Addresses::Linear {
            first: 0x68,
            step: 2
        }
    );
    assert_eq!(
        addresses("tm1652"),
        Addresses::Table(vec![0x08, 0x88, 0x48, 0xC8, 0x28, 0xA8])
    );
}

#[test]
fn a_burst_runs_over_as_many_bytes_as_a_new_one_costs() {
    let lookahead = |name| built_in(name).encoding.lookahead;
    assert_eq!(lookahead("tm1650"), 0);
    assert_eq!(lookahead("tm1652"), 0b11);
    assert_eq!(lookahead("tm1637"), 0b111);
    assert_eq!(lookahead("ht16k33"), 0b111);
}

#[test]
fn a_burst_ends_where_the_codes_skip() {
    let gap = clone_of("tm1637", "ram: {address_codes: [0, 1, 2, 3, 0x0C, 0x0D]}");
    assert_eq!(gap.encoding.breaks, [4]);
    // Its codes count up when they are read backwards.
    assert_eq!(built_in("tm1652").encoding.breaks, []);
}

#[test]
fn off_is_a_bit_or_a_level() {
    let off = |name| {
        let encoding = built_in(name).encoding;
        (
            encoding.control_opcode,
            encoding.off_mask,
            encoding.off_bits,
        )
    };
    assert_eq!(off("tm1637"), (None, 0x08, 0));
    assert_eq!(off("tm1652"), (Some(0x18), 0xF0, 0));
    assert_eq!(off("max7219"), (Some(0x0C), 0x01, 0));
}

#[test]
fn a_start_up_keeps_the_datasheets_order() {
    // 40 | C0 … | 03 | 87 | 03 | 8F
    let mode = built_in("pt6964").modes.pop().unwrap();
    let extras = [Extra::Command(3), Extra::ControlOff, Extra::Command(3)];
    assert_eq!(mode.startup.extras, extras);
    assert_eq!(
        (mode.startup.before_ram, mode.startup.before_control),
        (0, 3)
    );
    assert_eq!(mode.control, 0x8F);
}

#[test]
fn brightness_apart_from_on_and_off_is_a_register() {
    let tables = built_in("max7219");
    let register = Register {
        value: 0x0F,
        is_in_use: true,
    };
    assert_eq!(tables.registers, [register]);
    assert_eq!(
        tables.level_field,
        Field {
            register: Some(0),
            mask: 0x0F
        }
    );
    let intensity = Extra::Register {
        index: 0,
        opcode: Some(0x0A),
        mode_bits: 0,
    };
    let fixed = [(0x0F, 0), (0x0B, 7), (0x09, 0)].map(|(a, b)| Extra::WithArgument(a, b));
    assert_eq!(
        tables.modes[0].startup.extras,
        [&fixed[..], &[intensity]].concat()
    );
}

#[test]
fn sizes_follow_the_ram_and_the_chain() {
    let sizes = |it: Tables| (it.picture_bytes, it.address_set_bits, it.frame_buffer_bytes);
    assert_eq!(sizes(built_in("tm1638")), (16, 16, 0));
    assert_eq!(sizes(built_in("pt6311")), (48, 64, 0));
    assert_eq!(sizes(clone_of("max7219", "chain: 4")), (32, 16, 8));
    // 32 rows of 8 use 32 of the 48 bytes.
    assert_eq!(built_in("ht1632c").modes[0].startup.unused_bytes, 16);
}

#[test]
fn key_bits_become_masks_with_the_first_byte_lowest() {
    let layout = built_in("gn1628").keys.unwrap().layout;
    assert_eq!(
        layout,
        KeyLayout::Bits {
            keys: 0x1B_1B1B_1B1B,
            zeros: 0xC0_C0C0_C0C0
        }
    );
}

#[test]
fn key_codes_name_one_slot_or_two() {
    let scan = built_in("tm1650").keys.unwrap();
    let KeyLayout::Codes {
        codes,
        idle_mask,
        idle_bits,
    } = scan.layout
    else {
        panic!("TM1650 sends codes");
    };
    // DIG1 with KI1 is the first key, and with KI2 the fifth.
    assert!(codes.contains(&(0x44, [0, 0])) && codes.contains(&(0x7C, [0, 4])));
    // Bit 6 tells a held key, and no code has bit 7.
    assert_eq!((idle_mask, idle_bits), (0xC0, 0));
}

#[test]
fn a_driver_keeps_only_what_its_keys_need() {
    let scan = |name| {
        let scan = built_in(name).keys.unwrap();
        (scan.memory, scan.between_reads, scan.rescan_ms)
    };
    assert_eq!(scan("tm1638"), (KeyMemory::KeepNothing, None, 0));
    assert_eq!(scan("tm1637"), (KeyMemory::KeepWhetherRead, Some(0x40), 0));
    assert_eq!(scan("ht16k33"), (KeyMemory::KeepHeldKeys, None, 30));
}
