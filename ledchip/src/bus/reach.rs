//! Which buses a driver takes.

use super::protocol::{I2cLikeChip, TwoWireChip};
use super::{Carries, I2c, TwoWire, WriteOnly};
use crate::chip::{Chip, HasOptionalAck};

/// A bus that can drive the chip `C`. The compiler infers `Via`.
///
/// Every bus that [`Carries`] the chip's protocol does, so generic code needs no other bound than
/// `B: Carries<C::Protocol>`. Besides, a chip whose ACK is optional takes both [`I2c`] and
/// [`TwoWire::write_only`].
#[diagnostic::on_unimplemented(
    message = "this bus cannot carry `{C}`",
    label = "wrong bus for this chip",
    note = "a chip with STB takes `ThreeWire` or `Spi`, one without takes `TwoWire`, and one with a single input takes `Uart`",
    note = "`I2c` carries only an `I2cLikeChip`; a chip with an I²C address takes `AddressedI2c` or `TwoWire::with_address`, with an address from its page",
    note = "a chip that acknowledges needs a DIO that can be read, so not `write_only`"
)]
pub trait Reaches<C, Via> {}

/// The bus carries the chip's protocol.
#[derive(Debug)]
pub enum Protocol {}

/// The bus would carry it, but for the ACK.
#[derive(Debug)]
pub enum OptionalAck {}

impl<C: Chip, B: Carries<C::Protocol>> Reaches<C, Protocol> for B {}

impl<C, I, D> Reaches<C, OptionalAck> for I2c<I, D> where
    C: Chip<Protocol = TwoWireChip> + HasOptionalAck
{
}

impl<C, Clk, Dio, D, P> Reaches<C, OptionalAck> for TwoWire<Clk, WriteOnly<Dio>, D, P> where
    C: Chip<Protocol = I2cLikeChip> + HasOptionalAck
{
}
