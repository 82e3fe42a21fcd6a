//! The `sequences` section.

use super::decode::Protocol;
use super::{notation, start_up};
use crate::chip::format::SEQUENCE;
use crate::chip::{Frame, Sequence, Startup};
use crate::read::{Checked, Value, all};

/// The sequence that is held against the driver's steps.
const START_UP: &str = "start_up";

pub(super) fn read(
    value: Value<'_>,
    protocol: Checked<Protocol<'_>>,
    startup: Checked<&Startup>,
) -> Checked<Sequence> {
    let name = name(value.key());
    let fields = value.record(SEQUENCE)?;
    let section = fields.maybe("section", Value::prose);
    let driver_differs = fields.maybe("driver_differs", Value::prose);
    if name.is_ok_and(|name| name != START_UP) {
        fields.refuse(&["driver_differs"], "outside `start_up`", value.key());
    }
    let frames = fields.need("bytes", |bytes| {
        let (frames, protocol) = (notation::read(bytes)?, protocol?);
        all(frames
            .iter()
            .map(|(frame, text)| check_frame(bytes, frame, text, protocol)))?;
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

fn check_frame(bytes: Value<'_>, frame: &Frame, text: &str, protocol: Protocol<'_>) -> Checked<()> {
    protocol.check(frame).or_else(|cause| {
        let error = bytes.error_in(
            text,
            format!("the description cannot produce this frame: {cause}"),
        );
        error
            .hint("check the frame, and the chip's description, against the datasheet")
            .fail()
    })
}
