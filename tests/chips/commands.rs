//! The typed `cmd` API sends what the datasheet shows, and so does the driver's start-up.

use ledchip::sim::Sim;
use ledchip_model::chip::{Frame, Role};
use ledchip_model::reference::notation;

use crate::facts::sheets;
use crate::subject::{Call, Io, Subject, sent};

/// Every chip has the start-ups of `sheets.txt`, and most have their datasheet's examples too.
pub fn documented_sequences_can_be_sent(subject: &Subject) {
    let (model, sheet) = (&subject.model, sheets::of(&subject.model.name));
    let start_ups: Vec<_> = sheet.get("start-up").split(" ; ").collect();
    assert_eq!(start_ups.len(), model.modes.len());
    for io in Io::BOTH {
        for start_up in &start_ups {
            let sim = subject.power_up();
            subject.send(&sim, &Call::parse(model, start_up), io);
            assert_eq!(sent(&sim), *start_up, "{io:?}");
        }
        for sequence in &model.sequences {
            let frames = sequence.frames.iter();
            let calls: Vec<_> = frames.flat_map(|it| Call::decode(model, it)).collect();
            let documented = one_command_a_frame(&sequence.frames, &calls);
            let is_start_up = sequence.name == "start_up";
            let sim = if is_start_up {
                subject.power_up()
            } else {
                subject.started(0).0
            };
            subject.send(&sim, &calls, io);
            assert_eq!(sent(&sim), documented, "{}, {io:?}", sequence.name);
            if is_start_up && sequence.driver_differs.is_none() {
                assert_eq!(
                    start_up_like(subject, &sim, io),
                    documented,
                    "the driver, {io:?}"
                );
            }
        }
    }
}

/// The `cmd` module sends no commands in a row, so a frame that has them is split.
fn one_command_a_frame(documented: &[Frame], calls: &[Call<'_>]) -> String {
    if calls.len() == documented.len() {
        return notation::frames(documented);
    }
    notation::frames(&calls.iter().map(Call::frame).collect::<Vec<_>>())
}

/// What a new driver sends, once it is given the state of `wanted`.
fn start_up_like(subject: &Subject, wanted: &Sim<()>, io: Io) -> String {
    let mut modes = subject.model.modes.iter();
    let mode = modes.position(|mode| Some(mode.name()) == wanted.mode());
    let sim = subject.power_up();
    let mut driver = subject.driver(&sim, mode.unwrap());
    driver.set_ram(&wanted.ram());
    driver.set_on(wanted.is_on());
    if let Some(level) = wanted.brightness() {
        driver.set_level(level);
    }
    let registers = subject.model.registers();
    let fields = registers.iter().flat_map(|command| &command.fields);
    for field in fields.filter(|field| matches!(field.role, Role::Setting(_))) {
        if let Some(choice) = wanted.setting(&field.name) {
            driver.set_option(&field.name, &choice);
        }
    }
    driver.flush(io).unwrap();
    sent(&sim)
}

/// The frames are those of `sheets.txt`, and the functions' arguments allow no others.
pub fn every_value_of_every_field_can_be_sent(subject: &Subject) {
    let (model, sheet) = (&subject.model, sheets::of(&subject.model.name));
    let [command_id, ram_id] = header_ids(sheet.get("headers"));
    let commands = sheet.get("commands").split(" | ");
    let inputs = sheet.get("inputs").split_whitespace();
    let addresses = sheet.get("addresses").split(' ');
    let frames = commands
        .map(|command| format!("{command_id}{command}"))
        .chain(
            sheet
                .get("key read")
                .split_terminator(" | ")
                .map(String::from),
        )
        .chain(inputs.map(|input| format!("{} ??", &input[..2])))
        .chain(addresses.map(|address| format!("{ram_id}{address} A6")));
    let frames: Vec<_> = frames.collect();
    let choices = model.commands.iter().flat_map(|it| Call::all(model, it));
    assert_eq!(choices.count(), frames.len());

    // Frames in this order break rules, as a write after a key read does. Only their bytes count.
    let (sim, frames) = (subject.started(0).0, frames.join(" | "));
    subject.send(&sim, &Call::parse(model, &frames), Io::Blocking);
    assert_eq!(format!("{:#}", sim.frames()), frames);
}

/// `(100) ` and `(101) `, or nothing on a chip with no headers.
fn header_ids(headers: &str) -> [String; 2] {
    let id = |header: &str| Some(format!("({}) ", header.split_once(',')?.0));
    let (command, ram) = headers.split_once("; ").unwrap_or_default();
    [command, ram].map(|header| id(header).unwrap_or_default())
}
