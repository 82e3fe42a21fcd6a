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

/// A daisy chain of chips with STB, CLK and DIO, which take bit 7 first and send nothing back.
///
/// A frame has two bytes for each chip, however long that makes it, and cannot be split.
#[derive(Debug)]
pub enum ThreeWireChain {}

/// A chip with STB, CLK and DIO whose frames are not whole bytes, and that sends nothing back.
///
/// A frame is [`Link::header`](super::Link::header), and then the data.
#[derive(Debug)]
pub enum ThreeWireBitsChip {}

/// The chip `C` on I²C, with one of [`Link::i2c_addresses`](super::Link::i2c_addresses).
///
/// A frame is a write of the command and the data. A reply is a read that follows it.
#[derive(Debug)]
pub struct AddressedI2cChip<C>(core::marker::PhantomData<C>);
