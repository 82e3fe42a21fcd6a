//! The bytes that the simulated chip decodes from its pins, in each mode.

use std::path::Path;

use ledchip::sim::Sim;
use ledchip_model::chip::{Payload, Role};

use crate::subject::{AnyDriver, Call, Io, Subject, frame_of, sent};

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
    let mut driver = subject.driver(&sim, mode);
    let mut text = format!("{}\n", subject.model.modes[mode].name());
    let mut note = |step: &str, bytes: String| text += &format!("  {step:15} {bytes}\n");

    driver.flush(io).unwrap();
    note("start-up", sent(&sim));
    driver.set_ram(&(1..=subject.model.ram.bytes).collect::<Vec<_>>());
    driver.flush(io).unwrap();
    let increments = subject.model.write_command().payload == Payload::Data
        && subject.model.ram.max_burst != Some(1);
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
    if !subject.model.brightness.levels.is_empty() {
        driver.set_level(0);
        driver.flush(io).unwrap();
        note("dimmest", sent(&sim));
    }
    driver.set_on(false);
    driver.flush(io).unwrap();
    note("off", sent(&sim));
    subject.send(&sim, &first_and_last_address(subject, mode), io);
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
    let (held, mut frame) = subject.read_while_holding(sim, driver, &[keys[keys.len() - 1].0], io);
    frame.reply = subject.defined_reply(&frame);
    format!("{frame} is {}", held.join(" and "))
}

/// A byte for each, in fixed-address mode where the chip has one.
fn first_and_last_address(subject: &Subject, mode: usize) -> Vec<Call<'_>> {
    let (model, write) = (&subject.model, subject.model.write_command());
    let data_command = write.after.as_ref().and_then(|name| model.command(name));
    let fixed = data_command.map(|it| {
        frame_of(
            model,
            it,
            it.encode(|field| (field.role == Role::FixedAddress).into()),
        )
    });
    let codes = &model.ram.address_codes[..model.modes[mode].ram_bytes.into()];
    let writes = [(codes[0], 0x3F), (codes[codes.len() - 1], 0x06)];
    let writes =
        writes.map(|(code, byte)| frame_of(model, write, vec![write.field_byte(|_| code), byte]));
    let frames = fixed.into_iter().chain(writes);
    frames.flat_map(|it| Call::decode(model, &it)).collect()
}
