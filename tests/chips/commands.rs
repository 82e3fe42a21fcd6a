//! The typed `cmd` API sends what the datasheet shows, and so does the driver's start-up.

use ledchip::sim::Sim;
use ledchip_model::chip::{Frame, Payload, Role};
use ledchip_model::reference::notation;

use crate::subject::{Call, Io, Subject, sent};

/// Sends `frames` through the chip's `cmd` module.
pub fn send<'a>(
    subject: &Subject,
    sim: &Sim<()>,
    frames: impl IntoIterator<Item = &'a Vec<u8>>,
    io: Io,
) {
    let mut sender = (subject.sender)(sim);
    for frame in frames {
        let call = Call::decode(&subject.model, frame);
        let call = call.unwrap_or_else(|| panic!("no command sends {frame:02X?}"));
        sender.call(&call, io).unwrap();
    }
}

pub fn documented_sequences_can_be_sent(subject: &Subject) {
    for sequence in &subject.model.sequences {
        let documented = notation::frames(&sequence.frames);
        let is_start_up = sequence.name == "start_up";
        for io in Io::BOTH {
            let sim = if is_start_up {
                subject.power_up()
            } else {
                subject.started(0).0
            };
            send(
                subject,
                &sim,
                sequence.frames.iter().map(|frame| &frame.sent),
                io,
            );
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

/// What a new driver sends, once it is given the state of `wanted`.
fn start_up_like(subject: &Subject, wanted: &Sim<()>, io: Io) -> String {
    let mut modes = subject.model.modes.iter();
    let mode = modes.position(|mode| Some(mode.name()) == wanted.mode());
    let sim = subject.power_up();
    let mut driver = (subject.driver)(&sim, mode.unwrap());
    driver.set_ram(&wanted.ram());
    driver.set_on(wanted.is_on());
    if let Some(level) = wanted.brightness() {
        driver.set_level(level);
    }
    let fields = subject.model.control_command().fields.iter();
    for field in fields.filter(|field| matches!(field.role, Role::Setting(_))) {
        if let Some(choice) = wanted.setting(&field.name) {
            driver.set_option(&field.name, &choice);
        }
    }
    driver.flush(io).unwrap();
    sent(&sim)
}

pub fn every_value_of_every_field_can_be_sent(subject: &Subject) {
    let model = &subject.model;
    for command in &model.commands {
        let (data, reply_bytes) = match (command.payload, &model.keys) {
            (Payload::Data | Payload::OneByte, _) => (vec![0xA6], 0),
            (Payload::Keys, Some(keys)) => (vec![], keys.reply_bytes()),
            _ => (vec![], 0),
        };
        let values = (0..=u8::MAX).filter(|bits| bits & !command.field_mask() == 0);
        let frames: Vec<_> = values
            .map(|bits| [command.encode(|field| field.extract(bits)), data.clone()].concat())
            .filter(|frame| Call::decode(model, frame).is_some_and(|it| it.name() == command.name))
            .map(|sent| Frame {
                header: None,
                sent,
                reply_bytes,
            })
            .collect();
        let choices = command.fields.iter().map(|field| match &field.role {
            Role::Mode => model.modes.len(),
            Role::Address => model.ram.bytes.into(),
            Role::Brightness => model.brightness.levels.len(),
            Role::Setting(setting) => setting.values.len(),
            _ => 2,
        });
        assert_eq!(frames.len(), choices.product(), "{}", command.name);

        let (sim, _) = subject.started(0);
        send(
            subject,
            &sim,
            frames.iter().map(|frame| &frame.sent),
            Io::Blocking,
        );
        assert_eq!(sent(&sim), notation::frames(&frames));
    }
}
