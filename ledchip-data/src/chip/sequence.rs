//! What goes on the wire: the driver's start-up, and the datasheet's own examples.

/// How the driver starts the chip.
#[derive(Clone, Debug, PartialEq)]
pub struct Startup {
    /// At most 16 steps: `Ram` once, `Control` once and after any `ControlOff`, and a mode
    /// command, if the chip has one, at least once and never after `Control`.
    pub steps: Vec<Step>,
    /// Whether the chip must be started again after it was switched off.
    pub again_after_off: bool,
}

/// One step of the start-up. The file names a command, and its fields decide which kind it is.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// The whole picture.
    Ram,
    /// The control command, as the user set it.
    Control,
    /// The control command with the display off. A restart leaves it out, so as not to blank.
    ControlOff,
    /// Another command with no payload, by name, with the driver's mode, level and settings.
    Command(String),
}

/// Frames that the datasheet shows.
#[derive(Clone, Debug, PartialEq)]
pub struct Sequence {
    /// The name in the file. `start_up` is also held against the driver's steps.
    pub name: String,
    /// Where the datasheet shows it.
    pub section: Option<String>,
    /// The frames, in order.
    pub frames: Vec<Frame>,
    /// For `start_up`: why the driver starts the chip another way.
    pub driver_differs: Option<String>,
}

/// One frame of a documented sequence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// Its header, on a chip that has them. `sent` then begins with the command byte.
    pub header: Option<super::Header>,
    /// The bytes to the chip, after the I²C address if it has one.
    pub sent: Vec<u8>,
    /// How many bytes come back.
    pub reply_bytes: usize,
}
