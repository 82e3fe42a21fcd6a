//! Which bus carries which kind of chip, told at run time.

use embedded_hal::digital::{ErrorType, InputPin};

use crate::bus::{
    Addressed, AddressedI2c, I2c, Shared, SharedClk, SharedClkDio, Spi, ThreeWire, TwoWire, Uart,
    WriteOnly,
};

/// A kind of chip, as buses tell them apart. [`bus::protocol`](crate::bus::protocol) has a type for
/// each, which says what a bus must do for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Protocol {
    /// STB, CLK and DIO.
    ThreeWireChip,
    /// A daisy chain on STB, CLK and DIO.
    ThreeWireChain,
    /// STB, CLK and DIO, with frames that are not whole bytes.
    ThreeWireBitsChip,
    /// CLK and DIO, with no ACK.
    TwoWireChip,
    /// CLK and DIO, with an ACK.
    TwoWireAckChip,
    /// CLK and DIO, with commands that look like I²C addresses.
    I2cLikeChip,
    /// I²C, with an address.
    AddressedI2cChip,
    /// One UART input.
    UartChip,
}

/// [`Carries`](crate::bus::Carries), for a chip that is only known at run time.
///
/// Every bus in [`bus`](crate::bus) has it. Implement it for a transport of your own.
pub trait AnyBus {
    /// Whether it can carry chips of this kind.
    fn carries(&self, protocol: Protocol) -> bool;
}

impl<B: AnyBus> AnyBus for &mut B {
    fn carries(&self, protocol: Protocol) -> bool {
        B::carries(self, protocol)
    }
}

macro_rules! buses {
    ($([$($parameters:tt)*] $bus:ty: $($protocol:ident)|+;)*) => {$(
        impl<$($parameters)*> AnyBus for $bus {
            fn carries(&self, protocol: Protocol) -> bool {
                matches!(protocol, $(Protocol::$protocol)|+)
            }
        }
    )*};
}

buses! {
    [Stb: ErrorType, Clk, Dio, D, P] ThreeWire<Stb, Clk, Dio, D, P>:
        ThreeWireChip | ThreeWireChain | ThreeWireBitsChip;
    [Stb, Clk, Dio, D] Shared<'_, SharedClkDio<Clk, Dio, D>, Stb>:
        ThreeWireChip | ThreeWireChain | ThreeWireBitsChip;
    [S, D] Spi<S, D>: ThreeWireChip | ThreeWireChain | ThreeWireBitsChip;
    [Clk, Dio: InputPin, D, P] TwoWire<Clk, Dio, D, P>: TwoWireChip | TwoWireAckChip | I2cLikeChip;
    [Clk, Dio, D, P] TwoWire<Clk, WriteOnly<Dio>, D, P>: TwoWireChip;
    [Clk, Dio, D] Shared<'_, SharedClk<Clk, D>, Dio>: TwoWireChip | TwoWireAckChip | I2cLikeChip;
    [I, D] I2c<I, D>: I2cLikeChip;
    [B, A] Addressed<B, A>: AddressedI2cChip;
    [I, D, A] AddressedI2c<I, D, A>: AddressedI2cChip;
    [W, D] Uart<W, D>: UartChip;
}
