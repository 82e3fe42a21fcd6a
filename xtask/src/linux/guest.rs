//! Makes an emulated arm64 computer out of Debian's packages, and runs a script on it.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::project::output_of;

/// The file that gets the console and the trace, in the order that they happened.
pub const LOG: &str = "console.log";
/// A board of a user's own, on a chip whose start-up in a firmware switches the display off.
pub const OWN_BOARD: (&str, &str) = (
    "own.yaml",
    "name: Own\nchip: pt6964\nmode: 7x10\ndigits:\n  addresses: [0, 2]\n  \
     segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6}\n",
);

/// The kernel's modules that the script may load, from its root folder.
const MODULES: [&str; 5] = [
    "spi/spi-bitbang.ko",
    "spi/spi-gpio.ko",
    "i2c/algos/i2c-algo-bit.ko",
    "i2c/busses/i2c-gpio.ko",
    "i2c/i2c-dev.ko",
];

/// Runs `script` as the first process, with `program` as `ledchip`, and gives the log.
pub fn boot(folder: &Path, program: &Path, script: &str) -> Result<String> {
    let debian = folder.join("debian");
    let modules = only_entry(&debian.join("lib/modules"))?;
    let version = modules.file_name().unwrap_or_default().to_string_lossy();
    let read = |path: &Path| fs::read(path).with_context(|| format!("cannot read {path:?}"));

    let (own_name, own_text) = OWN_BOARD;
    fs::write(folder.join(own_name), own_text)?;
    let mut files = vec![
        ("init", script.into()),
        (own_name, own_text.into()),
        ("busybox", read(&debian.join("bin/busybox"))?),
        ("ledchip", read(program)?),
    ];
    for path in MODULES {
        let name = path.rsplit('/').next().unwrap_or(path);
        files.push((name, read(&modules.join("kernel/drivers").join(path))?));
    }
    fs::write(folder.join("root.cpio"), cpio(files))?;
    write_device_tree(folder)?;

    let log = File::create(folder.join(LOG))?;
    let mut qemu = qemu(folder, "virt");
    qemu.arg("-kernel")
        .arg(debian.join(format!("boot/vmlinuz-{version}")))
        .args(["-initrd", "root.cpio", "-dtb", "board.dtb"])
        .args(["-append", "console=ttyAMA0 loglevel=1 panic=-1"])
        .args(["-serial", "stdio", "-no-reboot", "-trace", "pl061_update"]);
    qemu.stdin(Stdio::null()).stdout(log.try_clone()?);
    let status = qemu.stderr(log).status()?;
    ensure!(status.success(), "{qemu:?} ended with {status}; see {LOG}");
    Ok(String::from_utf8_lossy(&read(&folder.join(LOG))?).into_owned())
}

fn qemu(folder: &Path, machine: &str) -> Command {
    let mut command = Command::new("timeout");
    command
        .current_dir(folder)
        .args(["-s", "KILL", "300", "qemu-system-aarch64", "-M", machine])
        .args(["-cpu", "cortex-a53", "-m", "512"])
        .args(["-nodefaults", "-display", "none"]);
    command
}

fn only_entry(folder: &Path) -> Result<PathBuf> {
    let entry = fs::read_dir(folder).ok().and_then(|mut all| all.next());
    Ok(entry
        .with_context(|| format!("{folder:?} has no kernel"))??
        .path())
}

fn write_device_tree(folder: &Path) -> Result<()> {
    let dtc =
        |arguments: &[&str]| output_of(Command::new("dtc").current_dir(folder).args(arguments));
    output_of(&mut qemu(folder, "virt,dumpdtb=virt.dtb"))?;
    let source = dtc(&["-O", "dts", "virt.dtb"])? + include_str!("buses.dts");
    fs::write(folder.join("board.dts"), source)?;
    dtc(&["-o", "board.dtb", "board.dts"])?;
    Ok(())
}

/// An archive in the format `newc`, which the kernel unpacks as its root folder.
fn cpio(mut files: Vec<(&str, Vec<u8>)>) -> Vec<u8> {
    const EXECUTABLE_FILE: usize = 0o100_755;
    files.push(("TRAILER!!!", Vec::new()));
    let mut archive = Vec::new();
    for (inode, (name, bytes)) in files.into_iter().enumerate() {
        // Inode, mode, user, group, links, time, size, two devices, the name's size, checksum.
        let (size, name_size) = (bytes.len(), name.len() + 1);
        let fields = [
            inode,
            EXECUTABLE_FILE,
            0,
            0,
            1,
            0,
            size,
            0,
            0,
            0,
            0,
            name_size,
            0,
        ];
        let fields = fields.map(|field| format!("{field:08X}")).concat();
        for part in [format!("070701{fields}{name}\0").into_bytes(), bytes] {
            archive.extend(part);
            archive.resize(archive.len().next_multiple_of(4), 0);
        }
    }
    archive
}
