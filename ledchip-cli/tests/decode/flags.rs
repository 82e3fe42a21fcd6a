//! Each guess, and the flag that takes its place.

use serde_json::json;

use crate::wave::{Wave, twelve};
use crate::{Folder, each};

#[test]
fn with_no_flag_all_is_guessed() {
    let run = Folder::with(twelve().csv).decode("");
    for text in [
        "CSV, 4 channels, at 4 MHz by the look of its times",
        "three-wire, lsb-first: STB = Channel 3, CLK = Channel 2, DIO = Channel 0",
        "cannot be told apart",
        "TM1638",
        "4 of 4 whole frames are valid",
        "   0.000010  40                       write_mode: auto-increment",
        "42 → 01 00 00 00",
        "LedAndKey would end with \"12      \"",
        "the capture ends with \"12\"",
    ] {
        run.assert_prints(text);
    }
}

#[test]
fn channels() {
    // Two chips share the clock. The first gets more.
    let mut wave = twelve();
    wave.stb = 1;
    wave.send(&[0x44]);
    wave.send(&[0x88]);
    let folder = Folder::with(wave.csv);
    let guessed = folder.json("--chip tm1638");
    assert_eq!(guessed["bus"]["channels"]["stb"], "Channel 3");
    assert_eq!(guessed["bus"]["other_channels"][0]["stb"], "Channel 1");
    let told = folder.json("--chip tm1638 --stb 1");
    assert_eq!(each(&told["events"], "hex"), ["44", "88"]);

    let swapped = folder.json("--chip tm1638 --stb 3 --clk 0 --dio 2");
    let channels = json!({"stb": "Channel 3", "clk": "Channel 0", "dio": "Channel 2"});
    assert_eq!(swapped["bus"]["channels"], channels);
    assert_eq!(swapped["chips"], json!([]));

    let unknown = folder.decode("--chip tm1638 --clk SCK");
    unknown.assert_fails(1, "no channel `SCK`; the capture has Channel 0, ");
    let same = folder.decode("--chip tm1638 --clk 2 --dio 2");
    same.assert_fails(1, "different channels");
}

#[test]
fn channels_by_name() {
    let folder = Folder::with(twelve().csv.replace("Channel 2", "Yellow"));
    let run = folder.decode("--chip tm1638 --clk yellow --dio 0");
    run.assert_prints("CLK = Yellow, DIO = Channel 0");
}

#[test]
fn bus() {
    let folder = Folder::with("40 | C0 06 5B | 8F");
    let chips = |flags| each(&folder.json(flags)["chips"], "name").join(" ");
    let (two, three) = (chips("--bus two-wire"), chips("--bus three-wire"));
    assert!(two.contains("TM1637") && !two.contains("TM1638"), "{two}");
    assert!(three.contains("TM1638") && !three.contains("TM1637"));
    let run = folder.decode("--bus uart --chip tm1637");
    run.assert_fails(1, "no chip goes with the options");
}

#[test]
fn bit_order() {
    // From the other end, this is a write to a MAX7219's third digit.
    let mut wave = Wave::new();
    wave.send(&[0xC0, 0x06]);
    let folder = Folder::with(wave.csv);
    let hex = |flags| each(&folder.json(flags)["events"], "hex").concat();
    assert_eq!(hex("--bit-order lsb-first"), "C0 06");
    assert_eq!(hex("--bit-order msb-first"), "03 60");
}

#[test]
fn chain() {
    let folder = Folder::with("01 30 01 6D | 0C 01 | 02 79 02 33");
    let best = |flags: &str| folder.json(&format!("--chip max7219 {flags}"));
    assert_eq!(best("")["chips"][0]["chain"], 2);
    let told = &best("--chain 1")["other_chips"][0];
    assert_eq!([&told["chain"], &told["valid_frames"]], [1, 1]);
}

#[test]
fn address() {
    let folder = Folder::with("S E0a 00a 06a P\nS E2a 00a 5Ba P\n");
    let hex = |flags| each(&folder.json(flags)["events"], "hex").concat();
    assert_eq!(hex("--chip ht16k33"), "00 06");
    assert_eq!(hex("--chip ht16k33 --address 0x71"), "00 5B");
    folder.decode("--address 0xE0").assert_fails(2, "7-bit");
    folder.decode("--address 70").assert_fails(2, "as in 0x70");
}

#[test]
fn mode_and_name() {
    let folder = Folder::with("C0 06 00 5B 00");
    let guessed = folder.decode("--chip tm1628");
    guessed.assert_prints("# GUESS: the capture never sets the mode");
    let told = folder.decode("--chip tm1628 --mode 4x13 --name Kettle");
    told.assert_prints("chip: tm1628\nmode: 4x13\n");
    told.assert_prints("name: Kettle\n");
    let taken = folder.decode("--chip tm1628 --name Board -o board.yaml");
    taken.assert_fails(1, "needs the name `Board`");
    let wrong = folder.decode("--chip tm1628 --mode 9x9");
    wrong.assert_fails(1, "no such mode");
}

#[test]
fn sample_rate() {
    let mut wave = Wave::new();
    wave.half_period_ns = 250;
    wave.send(&[0x8F]);
    let folder = Folder::with(wave.csv);
    // The chip takes a clock in 1000 ns, and this has one in 500.
    let fine = folder.json("--chip tm1638 --sample-rate 100MHz");
    let broken = &fine["timing"][0];
    assert_eq!(broken["rule"], "ClockRate");
    assert_eq!([&broken["worst_ns"], &broken["limit_ns"]], [500, 1000]);
    let coarse = folder.decode("--chip tm1638 --sample-rate 2MHz");
    coarse.assert_prints("no rule is broken by more than a sample of 500 ns");
}

#[test]
fn a_rate_that_may_lose_pulses_is_named_if_frames_are_faulty() {
    let mut wave = twelve();
    let warning = |csv: &str, rate: &str| {
        let flags = format!("--chip tm1638 --sample-rate {rate}");
        Folder::with(csv).decode(&flags).errors
    };
    assert_eq!(warning(&wave.csv, "500kHz"), "");
    // Two frames whose strobe was not seen to rise between them.
    wave.send(&[0x40, 0x8F]);
    assert!(warning(&wave.csv, "500kHz").contains("sample faster"));
    assert_eq!(warning(&wave.csv, "1MHz"), "");
}

#[test]
fn a_chip_of_the_users_own() {
    let folder = Folder::with(twelve().csv);
    folder.write("zz1.yaml", "name: ZZ1\nextends: tm1638\n");
    let beside = folder.decode("--chip zz1.yaml -o board.yaml");
    beside.assert_prints("Chip      ZZ1\n");
    assert_eq!(beside.errors, "");
    folder.run("check board.yaml").assert_prints("on ZZ1");

    folder.write("panels/.keep", "");
    let apart = folder.decode("--chip zz1.yaml -o panels/board.yaml");
    assert!(
        apart
            .errors
            .contains("put zz1.yaml beside panels/board.yaml")
    );
}

#[test]
fn a_panel_shows_what_the_display_read() {
    let mut wave = twelve();
    for frame in [&[0xC2, 0xCF, 0x01][..], &[0x80]] {
        wave.wait_ms(500);
        wave.send(frame);
    }
    let folder = Folder::with(wave.csv);
    let run = folder.decode("--panel LedAndKey --no-frames");
    run.assert_prints("shows \"12      \" (not all of it has been written yet)\n");
    run.assert_prints("shows \"13.      \" LEDs [1]");
    run.assert_prints("shows nothing: the display is off");
    assert!(!run.out.contains("8F") && !run.out.contains("GUESS"));

    let events = &folder.json("--panel LedAndKey --no-frames")["events"];
    assert_eq!(each(events, "text"), ["12      ", "13.      ", "        "]);
    let time = events[1]["time"].as_f64().unwrap();
    assert!((0.5..0.501).contains(&time), "{time}");
}

#[test]
fn a_matrix_is_drawn() {
    let folder = Folder::with("0C 01 | 0B 07 | 01 FF");
    let events = &folder.json("--panel Max7219GenericMatrix --no-frames")["events"];
    let rows = events[0]["pixels"].as_array().unwrap();
    let pixels = String::from_iter(rows.iter().map(|row| row.as_str().unwrap()));
    assert_eq!((pixels.len(), pixels.matches('#').count()), (64, 8));
}

#[test]
fn a_bar_has_a_level() {
    let all = Folder::with("C0 07").json("--panel Tm1651Battery --no-frames");
    assert_eq!(all["events"][0]["level"], 3);
}

#[test]
fn a_panel_with_more_ram_than_the_chip_is_dark_there() {
    let folder = Folder::with("C0 06 00 5B");
    let run = folder.decode("--chip tm1637 --panel LedAndKey");
    run.assert_prints("shows \"12      \"");
}
