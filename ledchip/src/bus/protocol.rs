//! The kinds of chip that a bus can carry. See [`Carries`](super::Carries).

/// A chip with STB, CLK and DIO.
#[derive(Debug)]
pub enum ThreeWireChip {}

/// A chip with CLK and DIO that gives no ACK.
#[derive(Debug)]
pub enum TwoWireChip {}

/// A chip with CLK and DIO that acknowledges each byte, but that no I²C controller can drive.
#[derive(Debug)]
pub enum TwoWireAckChip {}

/// A two-wire chip whose commands look like I²C addresses: bit 7 goes first, bit 0 is set only to
/// read, and each byte is acknowledged.
#[derive(Debug)]
pub enum I2cLikeChip {}

/// A chip with one UART input.
#[derive(Debug)]
pub enum UartChip {}
