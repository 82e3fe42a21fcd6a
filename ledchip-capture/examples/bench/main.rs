//! Times `ledchip decode` on long captures, beside sigrok's SPI decoder, and lists its targets.
//!
//! Run `cargo run -p ledchip-capture --example bench`. It needs `sigrok-cli`, GNU `time`
//! and `script`.
//! Times are CPU time, so that other work on the machine does not count.

#[path = "../../tests/capture/archive.rs"]
mod archive;
mod traffic;

use std::collections::HashSet;
use std::error::Error;
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};

use traffic::{BLOCK_SAMPLES, Traffic};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const BLOCKS: usize = 100_000_000 / BLOCK_SAMPLES;
const MOST_SECONDS: f64 = 5.0;
const MOST_MEGABYTES: f64 = 100.0;
/// Ten times as much, with room for the noise of a measurement.
const MOST_GROWTH: f64 = 13.0;
const MOST_REFUSAL_SECONDS: f64 = 1.0;

/// What a decoder must do for its time to count.
#[derive(Clone, Copy)]
enum Expect {
    /// It prints this many of the lines that are frames.
    Frames(usize, fn(&str) -> bool),
    /// It fails, and gives this reason.
    Refusal(&'static str),
}

struct Cost {
    seconds: f64,
    megabytes: f64,
}

fn main() -> Result<ExitCode> {
    for program in ["sigrok-cli", "time", "script"] {
        let version = Command::new(program).arg("--version").output();
        version.map_err(|error| format!("cannot run `{program}`; install it: {error}"))?;
    }
    let command = build_command()?;
    let folder = tempfile::tempdir()?;
    let capture = folder.path().join("capture.sr");
    let decode = |title, frames| {
        let mut decode = Command::new(&command);
        decode.arg("decode").arg(&capture);
        let is_frame = |line: &str| {
            line.get(..11)
                .is_some_and(|it| it.contains('.') && it.trim().parse::<f64>().is_ok())
        };
        measure(
            title,
            &decode,
            folder.path(),
            Expect::Frames(frames, is_frame),
        )
    };
    println!("| capture | frames | CPU time | memory |\n|---|---|---|---|");

    // A clock of 500 kHz and a refresh every millisecond.
    let usual = Traffic::new(24, 48, 24_000);
    let frames = BLOCKS * usual.frame_count;
    usual.write_sigrok(&capture, BLOCKS)?;
    let mut costs = vec![decode("`.sr`, 100 million samples", frames)?];
    let mut sigrok = Command::new("sigrok-cli");
    let spi = "spi:cs=STB:clk=CLK:mosi=DIO:cpol=1:cpha=1:bitorder=lsb-first";
    sigrok
        .args(["-P", spi, "-A", "spi=mosi-transfer", "-i"])
        .arg(&capture);
    let title = "the same, in sigrok-cli's SPI decoder";
    let transfers = Expect::Frames(frames, |line| line.starts_with("spi"));
    let peer = measure(title, &sigrok, folder.path(), transfers)?;

    usual.write_vcd(&capture, BLOCKS)?;
    costs.push(decode("the same as VCD", frames)?);
    usual.write_csv(&capture, BLOCKS)?;
    costs.push(decode("the same as CSV, a row for each sample", frames)?);
    usual.write_sigrok(&capture, 10 * BLOCKS)?;
    let long = decode("`.sr`, ten times as long", 10 * frames)?;
    let has_bar = shows_progress(&command, &capture)?;
    let busy = Traffic::new(2, 8, 0);
    busy.write_sigrok(&capture, BLOCKS)?;
    let title = "`.sr`, 100 million samples, 8 to a bit, never idle";
    costs.push(decode(title, BLOCKS * busy.frame_count)?);

    // 9 GB of samples, in an archive of 9 MB.
    Traffic::idle().write_sigrok(&capture, 90 * BLOCKS)?;
    let mut decode = Command::new(&command);
    decode.arg("decode").arg(&capture);
    let title = "`.sr` that unpacks to 9 GB";
    let refusal = measure(title, &decode, folder.path(), Expect::Refusal("the limit"))?;

    let is_small = |cost: &Cost| cost.megabytes <= MOST_MEGABYTES;
    let on_any_machine = [
        (
            "at most 100 MB",
            costs.iter().chain([&long, &refusal]).all(is_small),
        ),
        (
            "no slower than sigrok-cli",
            costs[0].seconds <= peer.seconds,
        ),
        ("a progress bar", has_bar),
    ];
    // A slow or busy machine can miss these, so they are only reported.
    let timed = [
        (
            "at most 5 s",
            costs.iter().all(|it| it.seconds <= MOST_SECONDS),
        ),
        ("linear", long.seconds <= MOST_GROWTH * costs[0].seconds),
        (
            "refused within 1 s",
            refusal.seconds <= MOST_REFUSAL_SECONDS,
        ),
    ];
    println!();
    for (target, is_met) in on_any_machine.iter().chain(&timed) {
        println!("{target}: {}", if *is_met { "met" } else { "MISSED" });
    }
    Ok(u8::from(on_any_machine.iter().any(|(_, is_met)| !is_met)).into())
}

/// Builds the command as `cargo install` does, and returns its path.
fn build_command() -> Result<PathBuf> {
    let mut build = Command::new(env!("CARGO"));
    build.args(["build", "--release", "--package", "ledchip-cli"]);
    if !build
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .status()?
        .success()
    {
        return Err("the command did not build".into());
    }
    // This program is in `target/debug/examples`.
    let own_path = std::env::current_exe()?;
    let target = own_path.ancestors().nth(3).ok_or("no target folder")?;
    Ok(target.join("release").join("ledchip"))
}

/// Whether the command draws a bar that moves, on the terminal that `script` gives it.
fn shows_progress(command: &Path, capture: &Path) -> Result<bool> {
    let line = r#""$LEDCHIP" decode --no-frames "$CAPTURE""#;
    let mut script = Command::new("script");
    script.args(["--quiet", "--command", line, "/dev/null"]);
    script.env("LEDCHIP", command).env("CAPTURE", capture);
    script.env("SHELL", "/bin/sh").env("TERM", "xterm");
    let screen = script.stdin(Stdio::null()).output()?.stdout;
    let screen = String::from_utf8_lossy(&screen);
    let drawn = screen.split('\r').filter(|line| line.contains('%'));
    Ok(drawn.collect::<HashSet<_>>().len() >= 3)
}

/// Prints a row of the table, with the least time and the most memory of some runs.
fn measure(title: &str, decoder: &Command, folder: &Path, expect: Expect) -> Result<Cost> {
    let mut cost = run(decoder, folder, expect)?;
    // A busy neighbour inflates even CPU time. sigrok-cli takes too long to be run again.
    let runs = if decoder.get_program() == "sigrok-cli" {
        1
    } else {
        3
    };
    for _ in 1..runs {
        let next = run(decoder, folder, expect)?;
        cost.seconds = cost.seconds.min(next.seconds);
        cost.megabytes = cost.megabytes.max(next.megabytes);
    }
    let frames = match expect {
        Expect::Frames(frames, _) => frames.to_string(),
        Expect::Refusal(_) => "refused".into(),
    };
    let Cost { seconds, megabytes } = cost;
    println!("| {title} | {frames} | {seconds:.2} s | {megabytes:.0} MB |");
    Ok(cost)
}

/// Runs a decoder once, and checks what it prints.
fn run(decoder: &Command, folder: &Path, expect: Expect) -> Result<Cost> {
    let (listing, figures) = (folder.join("listing"), folder.join("figures"));
    let mut timed = Command::new("time");
    timed.args(["--quiet", "--format", "%U %S %M", "--output"]);
    timed.arg(&figures).arg(decoder.get_program());
    timed.args(decoder.get_args());
    let output = timed.stdout(File::create(&listing)?).output()?;
    let errors = String::from_utf8_lossy(&output.stderr);
    match expect {
        Expect::Frames(frames, is_frame) if output.status.success() => {
            let lines = BufReader::new(File::open(listing)?).lines();
            let lines = lines.map_while(std::io::Result::ok);
            let listed = lines.filter(|line| is_frame(line)).count();
            if listed != frames {
                return Err(format!("{decoder:?} listed {listed} frames of {frames}").into());
            }
        }
        Expect::Refusal(reason) if !output.status.success() && errors.contains(reason) => {}
        _ => return Err(format!("{decoder:?} ended with {}: {errors}", output.status).into()),
    }

    let figures = fs::read_to_string(figures)?;
    let figures = figures.split_whitespace().map(str::parse::<f64>);
    let [user, system, kibibytes] = figures.collect::<std::result::Result<Vec<_>, _>>()?[..] else {
        return Err("`time` is not GNU time".into());
    };
    let (seconds, megabytes) = (user + system, kibibytes * 1024.0 / 1e6);
    Ok(Cost { seconds, megabytes })
}
