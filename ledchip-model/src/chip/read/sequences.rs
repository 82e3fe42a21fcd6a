//! The `sequences` section.

use super::decode::{Fault, Protocol};
use super::start_up;
use crate::chip::format::SEQUENCE;
use crate::chip::{Frame, Sequence, Startup, parse_frames};
use crate::limits;
use crate::read::{Checked, Reported, Value};

/// The sequence that is held against the driver's steps.
const START_UP: &str = "start_up";
const MOST_FRAMES: usize = 256;

pub(super) fn read(
    section: Value<'_>,
    protocol: Protocol<'_>,
    startup: Checked<&Startup>,
) -> Checked<Vec<Sequence>> {
    let mut told = Told::new();
    section.map(|value| sequence(value, protocol, startup, &mut told))
}

/// One wrong opcode breaks every sequence, so a cause is told once.
type Told = Vec<(String, Reported)>;

fn sequence(
    value: Value<'_>,
    protocol: Protocol<'_>,
    startup: Checked<&Startup>,
    told: &mut Told,
) -> Checked<Sequence> {
    let name = name(value.key());
    let fields = value.record(SEQUENCE)?;
    let section = fields.maybe("section", Value::prose);
    let driver_differs = fields.maybe("driver_differs", Value::prose);
    if name.is_ok_and(|name| name != START_UP) {
        fields.refuse(&["driver_differs"], "outside `start_up`", value.key());
    }
    let frames = fields.need("bytes", |bytes| {
        let frames = frames(bytes, protocol)?;
        // One error to a sequence, as one wrong opcode breaks many of its frames.
        frames
            .iter()
            .try_for_each(|(frame, text)| check_frame(bytes, frame, text, protocol, told))?;
        if name == Ok(START_UP) && driver_differs == Ok(None) {
            start_up::check(bytes, &frames, protocol, startup?)?;
        }
        Ok(frames.into_iter().map(|(frame, _)| frame).collect())
    });
    Ok(Sequence {
        name: name?.to_owned(),
        section: section?,
        frames: frames?,
        driver_differs: driver_differs?,
    })
}

/// Each frame, with its part of the text.
fn frames<'a>(value: Value<'a>, protocol: Protocol<'_>) -> Checked<Vec<(Frame, &'a str)>> {
    let text = value
        .as_text()
        .ok_or_else(|| value.expected("bytes in hex", "write them like `40 | C0 00×14 | 8F`"))?;
    value.no_slip()?;
    value.at_most(MOST_FRAMES, text.split('|').count(), "frames")?;
    let headers = protocol.framing.ok().and_then(|it| it.headers.as_ref());
    // In a file, a long frame may go on in the next line.
    match parse_frames(&text.replace('\n', " "), headers) {
        Ok(frames) => Ok(frames
            .into_iter()
            .map(|it| (it.frame, &text[it.place]))
            .collect()),
        Err(error) => value
            .error_in(&text[error.place], error.message)
            .hint(error.hint)
            .fail(),
    }
}

fn name(key: Value<'_>) -> Checked<&str> {
    // Under a name so near, it would quietly escape the check.
    if key.name() == "startup" {
        return key
            .error("the start-up sequence has another name")
            .hint("write `start_up`")
            .fail();
    }
    key.snake_name()
}

fn check_frame(
    bytes: Value<'_>,
    frame: &Frame,
    text: &str,
    protocol: Protocol<'_>,
    told: &mut Told,
) -> Checked<()> {
    let cause = match protocol.check(frame) {
        Ok(()) => return Ok(()),
        Err(Fault::Undecided(reported)) => return Err(reported),
        Err(Fault::Impossible(cause)) => cause,
    };
    if let Some((_, reported)) = told.iter().find(|(known, _)| *known == cause) {
        return Err(*reported);
    }
    let message = format!("the description cannot produce this frame: {cause}");
    let hint = "check the frame, and the chip's description, against the datasheet";
    let reported = bytes.error_in(text, message).hint(hint).emit();
    if told.len() < limits::ERRORS {
        told.push((cause, reported));
    }
    Err(reported)
}
