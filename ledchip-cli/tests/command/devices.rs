//! `show` on the devices that a test can make for itself. `cargo xtask linux` has the others.

use std::fs::{self, File, Permissions};
use std::io::Read;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt};
use std::os::unix::process::CommandExt;

use rustix::fs::{FlockOperation, OFlags, flock};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{ControlModes, tcgetattr};

use crate::folder::{Folder, PROGRAM, Run, assert_has};

const NOBODY: u32 = 65534;

/// A pseudo-terminal, as a serial port.
struct Port {
    far_end: File,
    path: String,
}

impl Port {
    fn new() -> Self {
        let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
        let far_end = pty::openpt(flags).unwrap();
        pty::unlockpt(&far_end).unwrap();
        let path = pty::ptsname(&far_end, Vec::new()).unwrap();
        Self {
            far_end: far_end.into(),
            path: path.into_string().unwrap(),
        }
    }

    fn open(&self) -> File {
        let mut options = File::options();
        let options = options
            .write(true)
            .custom_flags(OFlags::NOCTTY.bits() as i32);
        options.open(&self.path).unwrap()
    }

    /// What was sent since the last call. The read ends in an error once the port is closed.
    fn received(&mut self) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.far_end.read_to_end(&mut bytes).ok();
        bytes
    }

    fn show(&self, words: &str) -> String {
        format!("show --panel board.yaml --serial {} {words}", self.path)
    }
}

fn folder_with_board(chip: &str) -> Folder {
    let folder = Folder::new();
    let bits = "{a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}";
    let digits = format!("digits: {{addresses: [0, 1, 2, 3], segment_bits: {bits}}}");
    let text = format!("name: Meter\nchip: {chip}\nmode: 5x8\n{digits}\n");
    folder.write("board.yaml", &text);
    folder
}

// The TM1652's datasheet: 08 writes from the first grid on, and 18 FE is 15/16 duty at full current.
const SHOWS_12_34: [u8; 9] = [0x08, 0x06, 0xDB, 0x4F, 0x66, 0, 0, 0x18, 0xFE];

#[test]
fn a_tm1652_gets_the_bytes_and_the_line_settings_of_its_datasheet() {
    let (folder, mut port) = (folder_with_board("tm1652"), Port::new());
    folder.run(&port.show("12.34")).ok();
    assert_eq!(port.received(), SHOWS_12_34);
    // A pseudo-terminal keeps the kind of parity, but not whether it is on.
    let settings = tcgetattr(&port.far_end).unwrap();
    assert_eq!(settings.output_speed(), 19_200);
    let modes = settings.control_modes;
    assert!(modes.contains(ControlModes::PARODD | ControlModes::CS8));

    folder
        .run_with_input(&port.show("-"), "12.34\n12.34\n")
        .ok();
    assert_eq!(port.received(), SHOWS_12_34.repeat(2));
    folder.run(&port.show("--off")).ok();
    assert!(port.received().ends_with(&[0x18, 0x0E]));
}

#[test]
fn a_line_feed_in_the_picture_is_sent_as_it_is() {
    let (folder, mut port) = (Folder::new(), Port::new());
    let text = "name: Lamps\nchip: tm1652\nmode: 5x8\nleds: [0.1, 0.3]\n";
    folder.write("board.yaml", text);
    folder.run(&port.show("2")).ok();
    assert_eq!(port.received(), [0x08, b'\n', 0, 0, 0, 0, 0, 0x18, 0xFE]);
}

#[test]
fn a_second_show_does_not_flicker_even_if_the_start_up_would() {
    let (folder, mut port) = (folder_with_board("zz1"), Port::new());
    let steps = "[display_control off, write_ram, display_control]";
    let chip = format!("name: ZZ1\nextends: tm1652\nstartup: {{steps: {steps}}}\n");
    folder.write("zz1.yaml", &chip);
    let firmware = folder.run("preview --panel board.yaml --frames 12.34").ok();
    assert_has(&firmware, "\n18 0E\n");
    for _ in 0..2 {
        folder.run(&port.show("12.34")).ok();
        assert_eq!(port.received(), SHOWS_12_34);
    }
}

#[test]
fn a_busy_port_gets_a_cure() {
    let (folder, mut port) = (folder_with_board("tm1652"), Port::new());
    let holder = port.open();
    flock(&holder, FlockOperation::LockExclusive).unwrap();
    let cure = "is in use: end the program that `sudo fuser";
    folder.run(&port.show("1")).ends(1, cure);
    drop(holder);
    assert_eq!(port.received(), [0; 0]);
}

#[test]
fn a_missing_permission_gets_a_cure() {
    let (folder, port) = (folder_with_board("tm1652"), Port::new());
    fs::set_permissions(&port.path, Permissions::from_mode(0o000)).unwrap();
    let mut command = folder.command(&port.show("1"));
    if folder.path("").metadata().unwrap().uid() == 0 {
        // Root may use anything, so another user runs a copy that it can reach.
        Run::of(folder.program("cp").args([PROGRAM, "ledchip"])).ok();
        for name in ["", "ledchip", "board.yaml"] {
            fs::set_permissions(folder.path(name), Permissions::from_mode(0o755)).unwrap();
        }
        command = folder.program(folder.path("ledchip"));
        command
            .args(port.show("1").split(' '))
            .uid(NOBODY)
            .gid(NOBODY);
    }
    let cure = format!("you may not use {}: run the command with sudo", port.path);
    Run::of(&mut command).ends(1, &cure);
}

#[test]
fn a_missing_or_wrong_device_gets_a_cure() {
    let folder = folder_with_board("tm1652");
    let port = Port::new();
    folder.write("notes", "mine");
    for (line, kind, cure) in [
        (
            "Tm1637Clock --clk 1 --dio 2 --gpiochip",
            "a GPIO chip",
            "try --sim",
        ),
        ("Adafruit7Segment --i2c", "an I2C device", "do_i2c"),
        ("Fc16Strip --spi", "an SPI device", "do_spi"),
        ("board.yaml --serial", "a serial port", "plug an adapter in"),
    ] {
        let show = |device: &str| folder.run(&format!("show 1 --panel {line} {device}"));
        assert_has(&show("absent").ends(1, "there is no absent: ").err, cure);
        assert_has(
            &show("notes").ends(1, &format!("notes is not {kind}")).err,
            cure,
        );
        if !line.ends_with("--serial") {
            show(&port.path).ends(1, &format!("is not {kind}"));
        }
    }
    assert_eq!(folder.read("notes"), "mine");
}
