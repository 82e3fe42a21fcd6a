//! What real traffic does, and a tidy driver does not.

use ledchip_capture::{BusKind, Hints};
use ledchip_sim::Rule;

use crate::session::{CHIPS, Session, board, chip};
use crate::trace::{Trace, lsb_first, msb_first, with_ninth};

/// What a desk's handset is sent, every 200 ms: four digits, and a key read.
fn refresh(digits: [u8; 4], keys: u8) -> Vec<[u8; 2]> {
    let writes = [0x68, 0x6A, 0x6C, 0x6E].into_iter().zip(digits);
    writes.map(Into::into).chain([[0x4F, keys]]).collect()
}

fn desk() -> Vec<Vec<[u8; 2]>> {
    let blank = refresh([0; 4], 0x47);
    vec![
        blank,
        refresh([0x3F, 0x07, 0x4F, 0], 0x07),
        refresh([0x3F, 0x07, 0x6D, 0], 0x07),
    ]
}

#[track_caller]
fn assert_is_the_desk(session: &Session) {
    assert_eq!(
        session.first_rank(),
        ["TM1650", "CH455", "AiP650E", "FD650"]
    );
    assert_eq!(
        session.texts_on(&board("Tm1650FourDigit")),
        ["    ", "073 ", "075 "]
    );
    assert_eq!(session.summary.keys, [("Dig4Ki1".to_owned(), 1)]);
}

#[test]
fn a_sniffers_log_with_a_shifted_first_frame_and_no_display_on() {
    let mut log = "[0.000100] S 90a 42a P\n".to_owned();
    for (frames, round) in desk().iter().zip(1..) {
        for [command, data] in frames {
            log += &format!(
                "[ {:.6}] S {command:02X}a {data:02X}a P\n",
                f64::from(round) * 0.2
            );
        }
        log += "[9.0] S P\n";
    }
    assert_is_the_desk(&Session::of(log));
}

#[test]
fn empty_frames_slow_rises_and_fought_acks() {
    // At 13 µs, DIO reads high only 3 µs after CLK has risen.
    for (rise_ns, ninth_bit) in [(1_000, false), (13_000, false), (1_000, true)] {
        let mut trace = Trace::new(&["CLK", "DIO"]);
        trace.started(rise_ns, with_ninth(msb_first(&[0x90, 0x42]), false));
        for frames in desk() {
            for frame in frames {
                trace.started(rise_ns, with_ninth(msb_first(&frame), ninth_bit));
            }
            trace.set(200_000_000, "DIO", false);
            trace.set(10_000, "DIO", true);
        }
        assert_is_the_desk(&Session::of(trace.vcd()));
    }
}

#[test]
fn a_chip_that_shares_its_i2c_bus() {
    let mut trace = Trace::new(&["CLK", "DIO"]);
    for frame in desk().concat() {
        trace.started(1_000, with_ninth(msb_first(&frame), false));
        trace.started(
            1_000,
            with_ninth(msb_first(&[0xD1, 0x30, 0x59, 0x23]), false),
        );
    }
    assert_is_the_desk(&Session::of(trace.vcd()));
}

#[test]
fn a_sniffers_log_with_i2c_addresses() {
    let log =
        "S E2a 21a P\nS D0a 00a P\nS E2a 00a 06a P\nS E2a 40a P\nS E3a 01a 00a 00a 00a 00a 00n P\n";
    let session = Session::of(log);
    assert_eq!(session.first_rank()[0], "HT16K33");
    assert_eq!(session.hex(), "21 | 00 06 | 40 → 01 00 00 00 00 00");
}

/// A scale that shows 0.00 sends its mode each time, and junk to bits with no pin.
pub const SCALE: &str = "02 | 40 | C0 00 00 00 02 FD 04 7D 06 7D 08 0A 0A | 8F";

fn bytes(frame: &str) -> Vec<u8> {
    let bytes = frame
        .split_whitespace()
        .map(|it| u8::from_str_radix(it, 16));
    bytes.collect::<Result<_, _>>().unwrap()
}

#[test]
fn junk_and_the_mode_with_every_refresh_at_twice_the_clock() {
    let mut trace = Trace::new(&["STB", "CLK", "DIO"]);
    for frame in SCALE.split('|').cycle().take(8) {
        trace.strobed(250, lsb_first(&bytes(frame)));
    }
    for session in [Session::of(SCALE), Session::of(trace.vcd())] {
        assert_eq!(session.first_rank()[0], "TM1620");
        assert!(session.hex().starts_with(SCALE));
        let [picture] = &session.summary.pictures[..] else {
            panic!("{:?}", session.summary.pictures);
        };
        assert_eq!(picture.ram, bytes("00 00 00 00 FD 00 7D 00 7D 00 0A 00"));
    }
}

#[test]
fn timing_allows_for_the_sample_rate() {
    let broken_rules = |half_period_ns, rate: &str, period_ns| {
        let mut trace = Trace::new(&["STB", "CLK", "DIO"]);
        trace.strobed(half_period_ns, lsb_first(&[0xC0, 0x3F, 0x06]));
        let csv = trace.sampled(period_ns).sigrok_csv(rate, period_ns, None);
        let session = Session::of_chip(csv, "TM1628");
        assert_eq!(session.hex(), "C0 3F 06");
        session.summary.broken_rules
    };
    // The chip needs pulses of 500 ns. At 5 MHz, those of 520 ns are often sampled as 400.
    assert!(broken_rules(520, "5 MHz", 200).is_empty());
    let broken = broken_rules(250, "20 MHz", 50);
    let rules = Vec::from_iter(broken.iter().map(|it| (it.rule, it.count)));
    assert_eq!(
        rules,
        [
            (Rule::ClockRate, 23),
            (Rule::ClockHigh, 23),
            (Rule::ClockLow, 24)
        ]
    );
    let worst = broken[0].worst.unwrap();
    assert_eq!(
        (worst.measured.as_nanos(), worst.limit.as_nanos()),
        (500, 1000)
    );
}

#[test]
fn no_data_command() {
    let session = Session::of("C0 06 5B 4F 66 | 8F | 42 → F7 | 40 | C3 6D");
    assert_eq!(session.first_rank()[0], "TM1637");
    assert_eq!(
        session.texts_on(&board("Tm1637Decimal")).last().unwrap(),
        "1235"
    );
}

#[test]
fn spare_clocks_and_a_late_bias() {
    let bits = |text: &str| Vec::from_iter(text.replace(' ', "").chars().map(|it| it == '1'));
    let mut trace = Trace::new(&["STB", "CLK", "DIO"]);
    // Oscillator on, LCD on, 1234 from address 0, and only then bias 29. All are padded to bytes.
    trace.strobed(4000, bits("100 00000001 0 0000"));
    trace.strobed(4000, bits("100 00000011 0 0000"));
    let digits = lsb_first(&[0xC6, 0x5E, 0x7C, 0x06]);
    trace.strobed(4000, [bits("101 000000"), digits, bits("000")].concat());
    trace.strobed(4000, bits("100 00101001 0 0000"));
    let session = Session::of(trace.vcd());
    assert!(session.first_rank().contains(&"HT1621"));
    assert_eq!(session.found.best().bad_frames, 0);
    assert_eq!(session.texts_on(&board("Ht1621SixDigit")), ["  1234"]);
}

#[test]
fn a_chain_with_short_long_and_undefined_frames() {
    let frames = "0C 01 0C 01 0C 01 | 0B 07 0B 07 0B 07 | 00 00 00 00 | 00×8 | 0D 06 0D 06 0D 06 \
                  | 09 00 09 00 09 00 | 0A 07 0A 07 0A 07 | 0F 00 0F 00 0F 00 | 01 04 01 02 01 01";
    // As hex alone, these are also valid writes to an HT16K33.
    let hints = Hints {
        bus: Some(BusKind::ThreeWire),
        ..Hints::default()
    };
    let session = Session::with(frames, CHIPS.clone(), &hints).unwrap();
    let best = session.found.best();
    assert_eq!(
        (best.chip.name.as_str(), best.chip.chain, best.bad_frames),
        ("MAX7219", 3, 3)
    );
    let ram = &session.summary.pictures.last().unwrap().ram;
    assert_eq!([ram[0], ram[8], ram[16]], [1, 2, 4]);
}

#[test]
fn two_chips_on_one_clock_are_both_named() {
    let mut trace = Trace::new(&["STB", "CLK", "DIO", "spare"]);
    for (frames, strobe) in [(&[0x40, 0x8F, 0x88][..], 0), (&[0x40, 0x8F], 3)] {
        trace.names.swap(0, strobe);
        frames
            .iter()
            .for_each(|it| trace.strobed(1000, lsb_first(&[*it])));
    }
    let session = Session::with(trace.vcd(), vec![chip("TM1638")], &Hints::default()).unwrap();
    assert_eq!(session.found.wiring.unwrap().stb, Some(0));
    let others = session.found.other_wirings.iter();
    assert_eq!(Vec::from_iter(others.map(|it| it.stb)), [Some(3)]);
}

#[test]
fn a_picture_is_not_shown_until_it_is_whole() {
    let frames = "44 | C0 06 | C1 6F | 8F | 44 | C0 5B | 8F | C1 3F | 8F | 80 | 8F";
    let session = Session::of_chip(frames, "TM1637");
    assert_eq!(
        session.texts_on(&board("Tm1637Decimal")),
        ["19  ", "    ", "20  "]
    );
}
