//! The bytes that the simulated chip decodes from its pins, in each mode.

use std::path::Path;

use ledchip::sim::Sim;
use ledchip_model::chip::{Payload, Role};

use crate::commands::send;
use crate::subject::{AnyDriver, Io, Subject, sent};

pub fn bytes_on_the_pins(subject: &Subject) {
    let [blocking, not_blocking] = Io::BOTH.map(|io| {
        let modes = (0..subject.model.modes.len()).map(|mode| in_mode(subject, mode, io));
        modes.collect::<String>()
    });
    assert_eq!(blocking, not_blocking, "async sends other bytes");

    let name = subject.model.module_name();
    let file = format!("tests/chips/snapshots/{name}.snap");
    assert!(
        Path::new(env!("CARGO_MANIFEST_DIR")).join(&file).exists()
            || std::env::var_os("INSTA_UPDATE").is_some(),
        "{} has no snapshot yet. Run\n\n    INSTA_UPDATE=always cargo test --test chips {name}::\n\n\
         and read {file} against the datasheet.",
        subject.model.name,
    );
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, blocking);
    });
}

fn in_mode(subject: &Subject, mode: usize, io: Io) -> String {
    let sim = subject.power_up();
    let mut driver = (subject.driver)(&sim, mode);
    let mut text = format!("{}\n", subject.model.modes[mode].name());
    let mut note = |step: &str, bytes: String| text += &format!("  {step:15} {bytes}\n");

    driver.flush(io).unwrap();
    note("start-up", sent(&sim));
    driver.set_ram(&(1..=subject.model.ram.bytes).collect::<Vec<_>>());
    driver.flush(io).unwrap();
    let increments = subject.model.write_command().payload == Payload::Data;
    note(
        if increments {
            "auto-increment"
        } else {
            "byte by byte"
        },
        sent(&sim),
    );
    if subject.model.keys.is_some() {
        note("key read", read_last_key(subject, &sim, &mut *driver, io));
    }
    driver.set_level(0);
    driver.flush(io).unwrap();
    note("dimmest", sent(&sim));
    driver.set_on(false);
    driver.flush(io).unwrap();
    note("off", sent(&sim));
    send(subject, &sim, &first_and_last_address(subject), io);
    let can_fix = subject.model.command_with(&Role::FixedAddress).is_some();
    note(
        if can_fix {
            "fixed address"
        } else {
            "single bytes"
        },
        sent(&sim),
    );
    text
}

fn read_last_key(subject: &Subject, sim: &Sim<()>, driver: &mut dyn AnyDriver, io: Io) -> String {
    let keys = subject.model.keys.as_ref().unwrap().slots();
    sim.set_key(keys[keys.len() - 1].0, true);
    let held = driver.read_keys(io).unwrap();
    let mut frames: Vec<_> = sim.take_frames().into_iter().collect();
    assert_eq!(frames.len(), 1);
    frames[0].reply = subject.defined_reply(&frames[0]);
    format!("{} is {}", frames[0], held.join(" and "))
}

/// A byte for each, in fixed-address mode where the chip has one.
fn first_and_last_address(subject: &Subject) -> Vec<Vec<u8>> {
    let (model, write) = (&subject.model, subject.model.write_command());
    let data_command = write.after.as_ref().and_then(|name| model.command(name));
    let fixed = data_command.map(|it| it.encode(|field| (field.role == Role::FixedAddress).into()));
    let codes = &model.ram.address_codes;
    let writes = [(codes[0], 0x3F), (codes[codes.len() - 1], 0x06)];
    let writes = writes.map(|(code, byte)| vec![write.field_byte(|_| code), byte]);
    fixed.into_iter().chain(writes).collect()
}
