//! The path of `docs/decode.md`: a capture of an unknown board becomes a panel that compiles.

use ledchip_sim::Sim;

use crate::wave::Wave;
use crate::{Folder, each};

ledchip::panel!("tests/decode/oven.yaml");

const NUMERALS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];
/// The bits of segments a to g. No built-in board is wired like this.
const SEGMENT_BITS: [u8; 7] = [9, 2, 0, 7, 3, 8, 5];
/// A timer that counts down.
const TIMES: [&str; 8] = [
    "12:41", "12:40", "12:39", "12:38", "12:37", "12:36", "12:35", "12:34",
];

/// The digits are on grids 4 to 1, and the colon is on the fifth.
fn ram(time: &str) -> Vec<u8> {
    let grid = |numeral: u32| {
        let lit = (0..7).filter(|segment| NUMERALS[numeral as usize] >> segment & 1 == 1);
        lit.map(|segment| 1 << SEGMENT_BITS[segment]).sum::<u16>()
    };
    let digits = time.chars().rev().filter_map(|it| it.to_digit(10));
    let grids = digits.map(grid).chain([1 << 4, 0, 0]);
    grids.flat_map(u16::to_le_bytes).collect()
}

/// The capture begins inside the first frame, and a key is pressed once.
fn capture() -> String {
    let mut wave = Wave::new();
    for time in TIMES {
        wave.send(&[0x03]);
        wave.send(&[0x40]);
        wave.send(&[&[0xC0], &ram(time)[..]].concat());
        wave.send(&[0x8A]);
        wave.send(&[0x42, 0, 0, 0, 0, u8::from(time == "12:38")]);
        wave.wait_ms(1000);
    }
    let mut lines: Vec<&str> = wave.csv.lines().collect();
    lines.drain(1..8);
    lines.join("\n")
}

#[test]
fn the_proposed_file_is_valid_and_shows_the_same_digits() {
    let folder = Folder::with(capture());
    let guessed = folder.json("");
    assert_eq!(guessed["chips"][0]["name"], "TM1628");

    let run = folder.decode("--chip tm1628 --shows 12:34 -o oven.yaml --no-frames");
    run.assert_prints("proposed from the traffic, and saved");
    let expected = include_str!("oven.yaml").replace("\r\n", "\n");
    assert_eq!(folder.read("oven.yaml").unwrap(), expected);

    let checked = folder.run("check oven.yaml");
    checked.assert_prints("Oven (on TM1628, in mode 7x10)");
    assert_eq!(checked.errors, "");
    let shown = folder.json("--panel oven.yaml --no-frames");
    assert_eq!(each(&shown["events"], "text"), TIMES);
}

#[test]
fn its_driver_sends_what_the_appliance_sent() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Sim::builder(ledchip::dynamic::library().chip("TM1628")?).build();
    sim.set_key("Ks9K1", true);
    let (stb, clk, dio, delay) = (sim.stb(), sim.clk(), sim.dio(), sim.delay());

    use ledchip::bus::ThreeWire;
    use oven::{Key, Oven};

    let mut display = Oven::new(ThreeWire::new(stb, clk, dio, delay));
    display.set_time(12, 34);
    display.flush()?;
    let is_pressed = display.read_keys()?.contains(Key::Key1);

    assert_eq!(sim.lit_ram(), ram("12:34"));
    assert!(is_pressed);
    Ok(())
}
