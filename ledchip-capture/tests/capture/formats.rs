//! Every kind of file gives the same frames at the same times.

use std::io::Cursor;

use ledchip_capture::{Capture, Error, Hints, Item, SampleRate, identify, list};

use crate::files::zip;
use crate::session::{Session, chip, read};
use crate::trace::{Trace, lsb_first};

const FRAMES: &str = "40 | C0 06 00 5B | 8F";

/// Its frames start at 20, 77 and 230 µs.
pub fn example() -> Trace {
    let mut trace = Trace::new(&["DIO", "STB", "CLK"]);
    for frame in [&[0x40][..], &[0xC0, 0x06, 0x00, 0x5B], &[0x8F]] {
        trace.strobed(2_000, lsb_first(frame));
    }
    trace
}

pub fn frames_of(mut capture: Capture) -> (String, Vec<u64>) {
    let found = identify(&mut capture, vec![chip("TM1638")], &Hints::default()).unwrap();
    let (mut hex, mut starts_us) = (Vec::new(), Vec::new());
    let mut note = |item: Item<'_>| {
        if let Item::Frame(entry) = item {
            hex.push(entry.hex());
            starts_us.extend(entry.at_ns().map(|ns| (ns + 500) / 1000));
        }
        Ok::<(), Error>(())
    };
    list(&mut capture, &found, None, &mut note).unwrap();
    (hex.join(" | "), starts_us)
}

#[track_caller]
fn assert_is_example(capture: Capture) {
    assert!(!capture.is_cut_off);
    assert_eq!(frames_of(capture), (FRAMES.into(), vec![20, 77, 230]));
}

#[track_caller]
fn assert_reads(file: impl AsRef<[u8]>) {
    assert_is_example(read(file).unwrap());
}

#[track_caller]
pub fn assert_refused(file: impl AsRef<[u8]>, cause: &str) {
    let error = read(file).err().expect("it was read").to_string();
    assert!(error.contains(cause), "{error}");
}

fn seconds(ns: u64) -> f64 {
    ns as f64 / 1e9
}

#[test]
fn sigrok_sessions() {
    let file = example().sigrok_session();
    assert_reads(&file);
    assert_is_example(Capture::read_stream(&file[..], None).unwrap());
    assert_eq!(
        Session::of_chip(file, "TM1638").channels(),
        ["STB", "CLK", "DIO"]
    );
}

#[test]
fn sigrok_sessions_of_the_first_version() {
    let samples = Vec::from_iter(example().every_sample(1000).iter().map(|it| *it as u8));
    let metadata = b"[device 1]\ndriver = fx2lafw\ncapturefile = logic-1\nunitsize = 1\n\
                     samplerate = 1 MHz\nprobe1 = 0\nprobe2 = 1\nprobe3 = 2\n";
    assert_reads(zip(
        &[("logic-1".into(), &samples), ("metadata".into(), metadata)],
        None,
    ));
}

#[test]
fn value_change_dumps() {
    let vcd = example().vcd();
    assert_reads(&vcd);
    // As simulators write them: a value to a line, vectors, floating lines and another time scale.
    let (header, values) = vcd.split_once("$upscope $end").unwrap();
    let header = header.replace("1 ns", "\n\t1000ps\n") + "$var reg 8 % count [7:0] $end\n";
    let values = values
        .replace(" 1\"", "\nz\"\nb1010 %")
        .replace(" 0#", "\nb0 #");
    assert_reads(header + &values.replace("#0 ", "$comment #9 1! $end\n#0\n$dumpvars\n"));
}

#[test]
fn saleae_logic_2() {
    let trace = example();
    assert_reads(trace.logic_2_csv());
    // The time of day passes midnight.
    assert_reads(
        trace.table("Time [s]", ",", |ns| match ns.checked_sub(100_000) {
            None => format!("2024-02-29T23:59:59.{:09}+00:00", 999_900_000 + ns),
            Some(ns) => format!("2024-03-01T00:00:00.{ns:09}+00:00"),
        }),
    );
    assert_reads(
        trace
            .logic_2_csv()
            .replacen("\n0.000020", "\n0.000010000,X,X,X\n0.000020", 1),
    );
}

#[test]
fn saleae_logic_1() {
    let trace = example();
    let triggered = trace.table("Time[s]", ", ", |ns| {
        format!("{:.15}", seconds(ns) - 0.0001)
    });
    let capture = read(triggered.replace('\n', "\r\n")).unwrap();
    assert_eq!(capture.waveform().unwrap().origin_ns, -100_000);
    assert_is_example(capture);

    let rows = trace
        .samples
        .iter()
        .map(|(ns, levels)| format!("{:.15}, {levels:X}\n", seconds(*ns)));
    assert_reads("Time[s], Data[Hex]\n".to_owned() + &String::from_iter(rows));

    let numbered = trace.table("Sample", "\t", |ns| (ns / 250).to_string());
    assert_refused(&numbered, "give `--sample-rate`");
    let rate = "4MHz".parse::<SampleRate>().ok();
    assert_is_example(Capture::read(Cursor::new(numbered), rate).unwrap());
}

#[test]
fn pulseview_and_sigrok_cli() {
    let trace = example();
    let plain = trace.sigrok_csv("1 MHz", 1000, None);
    assert_reads(&plain);
    assert_eq!(
        Session::of_chip(&plain, "TM1638").channels(),
        ["STB", "CLK", "DIO"]
    );
    assert_reads(plain.replace("logic,logic,logic", "0,1,2"));
    // This one is longer than the reader's buffer.
    assert_reads(trace.sigrok_csv("250 MHz", 4, None).replace('\n', "\r\n"));
    assert_reads(plain.replace("logic,logic,logic\n", "") + "FRAME-END\n");
    assert_refused(
        plain.replace("; Samplerate: 1 MHz\n", ""),
        "give `--sample-rate`",
    );
    assert_reads(trace.sigrok_csv("1 MHz", 1000, Some(("microseconds", 1))));
    assert_reads(trace.sigrok_csv("2 MHz", 500, Some(("Time", 500))));
}

#[test]
fn sigroks_rarer_options_and_its_quirks() {
    let trace = example();
    let plain = trace.sigrok_csv("1 MHz", 1000, None);
    let (comments, rows) = plain.split_at(plain.find("logic").unwrap());
    assert_reads(comments.to_owned() + &rows.replace(',', " "));
    assert_reads([comments, &"A0: 3.3000 V DC\n".repeat(1000), rows].concat());
    let zero_times = trace.sigrok_csv("1 MHz", 1000, Some(("samples", 0)));
    assert_reads(zero_times.replace("\n0,", "\n0.0,"));
    assert_reads(zero_times);
    assert_reads(trace.sigrok_csv("2 MHz", 500, Some(("Time (sample_rate)", 500))));
}

#[test]
fn times_with_no_unit() {
    let trace = example();
    let in_seconds = trace.table("Time", ",", |ns| seconds(ns).to_string());
    let rate = "1MHz".parse::<SampleRate>().ok();
    assert_is_example(Capture::read(Cursor::new(&in_seconds), rate).unwrap());
    assert_reads(in_seconds);
    let whole = trace.table("Time", ",", |ns| (ns / 1000).to_string());
    assert_is_example(Capture::read(Cursor::new(&whole), rate).unwrap());
    assert_refused(whole, "give `--sample-rate`");
}

#[test]
fn the_time_may_be_in_any_column() {
    let csv = example().logic_2_csv();
    let time_last = csv.lines().map(|line| {
        let (time, levels) = line.split_once(',').unwrap();
        format!("{levels},{time}\n")
    });
    assert_reads(String::from_iter(time_last));
    // As pandas saves it, with the number of each row, and levels as floats.
    let rows = csv.lines().skip(1).enumerate();
    let rows = rows.map(|(number, row)| format!("{number},{}\n", row.replace(",1", ",1.0")));
    assert_reads(",Time [s],DIO,STB,CLK\n".to_owned() + &String::from_iter(rows));
}

#[test]
fn the_times_that_sigrok_rounds_down_are_put_right() {
    // At 16 MHz it writes 62 ns for each sample of 62.5, and would be 2 µs early by the last frame.
    let mut trace = example();
    trace.samples.iter_mut().for_each(|(at, _)| *at *= 2);
    assert_reads(trace.sigrok_csv("16 MHz", 125, Some(("nanoseconds", 62))));
}

#[test]
fn analog_columns_are_passed_over() {
    let csv = example().logic_2_csv().replace('\n', ",3.29\n");
    assert_reads(csv.replacen("3.29", "VDD", 1));
}

#[test]
fn tables_that_a_spreadsheet_or_a_shell_has_saved() {
    let trace = example();
    assert_reads(trace.table("Time [s]", ";", |ns| {
        format!("{:E}", seconds(ns)).replace('.', ",")
    }));
    assert_reads(trace.table("Time (ms)", "\t", |ns| (seconds(ns) * 1e3).to_string()));
    let csv = trace.logic_2_csv();
    assert_reads(format!(
        "\u{FEFF}My oven\n\n{}\n,,,\n",
        csv.replace('\n', "\r")
    ));
    let utf_16 = format!("\u{FEFF}{csv}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect::<Vec<_>>();
    assert_reads(utf_16);
}

#[test]
fn a_sample_rate_is_told_from_the_times() {
    let mut trace = example();
    trace.samples[3].0 += 250;
    let capture = read(trace.logic_2_csv()).unwrap();
    assert_eq!(capture.waveform().unwrap().rate.unwrap().hz(), 4_000_000);
}

#[test]
fn frames_in_hex() {
    for text in [
        "40 | C0 06 00 5B | 8F",
        "# an oven\r\n40\r\n\r\nc0 06 00×1 5b  # digits\r\n8f\r\n",
        "[40] [C0 06 00 5B] [8F]",
        "0x40\n0xC0, 0x06, 0x00, 0x5B,\n0x8F",
    ] {
        assert_eq!(frames_of(read(text).unwrap()).0, FRAMES, "{text}");
    }
    assert_refused("40\nC0 6G\n8F\n", "line 2: `6G` is not a byte");
}

#[test]
fn the_names_of_channels_stay_text() {
    let capture = read(example().logic_2_csv().replace("DIO", "\x1B[2J\u{202E}")).unwrap();
    let waveform = capture.waveform().unwrap();
    assert_eq!(waveform.channels[0].name, r"\u{1b}[2J\u{202e}");
}
