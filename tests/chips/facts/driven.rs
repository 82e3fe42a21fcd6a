//! The generated API and the simulated chip, held to the sheets.

use super::sheets::{self, Facts, hex, listed};
use crate::subject::{Call, Io, Subject, sent};

fn for_each_sheet(check: impl Fn(&Subject, &Facts)) {
    for subject in crate::subjects() {
        // The harness shows this only if the test fails.
        println!("{}", subject.model.name);
        check(&subject, sheets::of(&subject.model.name));
    }
}

#[test]
fn start_up_bytes() {
    for_each_sheet(|subject, sheet| {
        let start_up = |mode| {
            let sim = subject.power_up();
            subject.driver(&sim, mode).flush(Io::Blocking).unwrap();
            sent(&sim)
        };
        let each = (0..subject.model.modes.len()).map(start_up);
        assert_eq!(listed(each, " ; "), sheet.get("start-up"));
    });
}

#[test]
fn every_address() {
    for_each_sheet(|subject, sheet| {
        let mut modes = subject.model.modes.iter();
        let largest = modes.position(|mode| mode.ram_bytes == subject.model.ram.bytes);
        let (sim, mut driver) = subject.started(largest.unwrap());
        let first_bytes = driver.addresses().into_iter().map(|address| {
            driver.set_byte(address, 0x5B);
            driver.flush(Io::Blocking).unwrap();
            let frames = sim.take_frames();
            let (write, before) = frames.split_last().unwrap();
            let auto_increment = sheet.get("data command").split(' ').next().unwrap();
            assert_eq!(listed(before, " | "), auto_increment);
            assert_eq!(write.sent[1..], [0x5B]);
            write.sent[0]
        });
        assert_eq!(hex(first_bytes), sheet.get("addresses"));
    });
}

#[test]
fn every_led_of_every_mode() {
    for_each_sheet(|subject, sheet| {
        let mode = |mode| {
            let mut widths = sheet.get("bytes per grid").split(" ; ").cycle();
            let width = (widths.nth(mode).unwrap().parse::<f32>().unwrap() * 8.0) as usize;
            let (sim, mut driver) = subject.started(mode);
            let (grids, segments) = driver.pins();
            let mut mask = 0_u32;
            for segment in &segments {
                let bit = bit_of(sheet, *segment);
                mask |= 1 << bit;
                for grid in &grids {
                    driver.clear();
                    driver.set_led(*grid, *segment, true);
                    driver.flush(Io::Blocking).unwrap();
                    let mut lit = vec![0; sim.ram().len()];
                    let index = usize::from(grid - 1) * width + bit;
                    lit[index / 8] = 1 << (index % 8);
                    assert_eq!(sim.lit_ram(), lit, "grid {grid}, segment {segment}");
                }
            }
            format!("{}x{}={mask:04X}", grids.len(), segments.len())
        };
        let each = (0..subject.model.modes.len()).map(mode);
        assert_eq!(listed(each, " "), sheet.get("masks"));
    });
}

fn bit_of(sheet: &Facts, segment: u8) -> usize {
    let pin = format!("SEG{segment}=");
    let moved = sheet
        .get("moved")
        .split(' ')
        .find_map(|it| it.strip_prefix(&pin));
    moved.map_or(usize::from(segment) - 1, |bit| bit.parse().unwrap())
}

#[test]
fn every_level_and_off() {
    for_each_sheet(|subject, sheet| {
        let (sim, mut driver) = subject.started(0);
        let frames = driver.levels().into_iter().map(|level| {
            driver.set_level(level);
            driver.flush(Io::Blocking).unwrap();
            sent(&sim)
        });
        assert_eq!(listed(frames, " | "), sheet.get("brightness"));
        driver.set_on(false);
        driver.flush(Io::Blocking).unwrap();
        assert_eq!(sent(&sim), sheet.get("off"));

        driver.set_on(true);
        driver.flush(Io::Blocking).unwrap();
        let control = subject.model.control_command();
        let is_control =
            |frame: &&str| Call::parse(&subject.model, frame)[0].name() == control.name;
        let expected = match sheet.get("after off") {
            "" => first_start_up(sheet).split(" | ").filter(is_control).last(),
            _ => Some(first_start_up(sheet)),
        };
        assert_eq!(sent(&sim), expected.unwrap());
    });
}

fn first_start_up(sheet: &Facts) -> &str {
    sheet.get("start-up").split(" ; ").next().unwrap()
}

#[test]
fn every_duty() {
    for_each_sheet(|subject, sheet| {
        let duties = subject
            .duties
            .iter()
            .map(|(above, below)| format!("{above}/{below}"));
        assert_eq!(listed(duties, " "), sheet.get("duties"));
        for &(above, below) in &subject.duties {
            let level = (subject.nearest_duty)(above.into(), below.into());
            assert_eq!(subject.duties[usize::from(level)], (above, below));
        }
    });
}

#[test]
fn every_key() {
    for_each_sheet(|subject, sheet| {
        let described = subject.model.keys.is_some();
        assert_eq!(described, !sheet.get("keys").is_empty());
        if !described {
            return;
        }
        let (sim, mut driver) = subject.started(0);
        let mut read = |held: &[&str]| {
            let (keys, frame) = subject.read_while_holding(&sim, &mut *driver, held, Io::Blocking);
            assert_eq!(keys, held);
            let documented = sheet.get("key read").split(" | ").next();
            assert_eq!(documented, Some(&*format!("{frame:#}")));
            subject.defined_reply(&frame)
        };
        let idle = read(&[]);
        match sheet.get("no key") {
            "" => assert!(idle.iter().all(|byte| *byte == 0)),
            code => assert_eq!(hex(idle.clone()), code),
        }
        for entry in sheet.get("keys").split(' ') {
            let (keys, place) = entry.split_once('=').unwrap();
            let reply = read(&keys.split('+').collect::<Vec<_>>());
            assert_eq!(hex(reply), reply_for(place, idle.len()), "{entry}");
        }
    });
}

/// `2:3` as `00 08 00`. A code is its own reply.
fn reply_for(place: &str, length: usize) -> String {
    let Some((byte, bit)) = place.split_once(':') else {
        return place.into();
    };
    let mut reply = vec![0; length];
    reply[byte.parse::<usize>().unwrap() - 1] = 1 << bit.parse::<u8>().unwrap();
    hex(reply)
}
