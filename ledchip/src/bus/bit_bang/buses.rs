//! The public bus traits, for both bit-banged buses.

/// Implements the four bus traits for a `PinBus` whose last three parameters are `Dio`, `D` and
/// `P`, and that has a field `pins`.
macro_rules! impl_buses {
    ($bus:ident<$($pin:ident),+>) => {
        const _: () = {
            use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
            use $crate::bus::bit_bang::async_frame;
            use $crate::bus::bit_bang::frame::{self, Frame, SendFrame};
            use $crate::bus::{AsyncBus, AsyncReadBus, Bus, ReadBus};

            impl<$($pin: OutputPin,)+ Dio: DataPin, D: DelayNs, P: Pace> SendFrame
                for $bus<$($pin,)+ Dio, D, P>
            {
                #[inline(always)]
                fn send(&mut self, link: Link, frame: Frame<'_>) -> BusResult<Self> {
                    frame::write(self, link, frame)
                }

                async fn send_async(&mut self, link: Link, frame: Frame<'_>) -> BusResult<Self> {
                    async_frame::transfer(self, link, frame, &mut []).await
                }
            }

            impl<$($pin: OutputPin,)+ Dio: DataPin, D: DelayNs, P: Pace> Bus
                for $bus<$($pin,)+ Dio, D, P>
            {
                fn write(&mut self, link: Link, command: u8, data: &[u8]) -> BusResult<Self> {
                    self.send(link, Frame::new(command, data))
                }

                fn wait_ms(&mut self, ms: u16) -> BusResult<Self> {
                    self.pins.delay.delay_ms(ms.into());
                    Ok(())
                }
            }

            #[diagnostic::do_not_recommend]
            impl<$($pin: OutputPin,)+ Dio: OutputPin + InputPin, D: DelayNs, P: Pace> ReadBus
                for $bus<$($pin,)+ Dio, D, P>
            {
                fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> BusResult<Self> {
                    frame::read(self, link, command, reply)
                }
            }

            #[diagnostic::do_not_recommend]
            impl<$($pin: OutputPin,)+ Dio: DataPin, D: DelayNs + AsyncDelayNs, P: Pace> AsyncBus
                for $bus<$($pin,)+ Dio, D, P>
            {
                async fn write_async(&mut self, link: Link, command: u8, data: &[u8]) -> BusResult<Self> {
                    self.send_async(link, Frame::new(command, data)).await
                }

                async fn wait_ms_async(&mut self, ms: u16) -> BusResult<Self> {
                    AsyncDelayNs::delay_ms(&mut self.pins.delay, ms.into()).await;
                    Ok(())
                }
            }

            #[diagnostic::do_not_recommend]
            impl<$($pin: OutputPin,)+ Dio, D, P: Pace> AsyncReadBus for $bus<$($pin,)+ Dio, D, P>
            where
                Dio: OutputPin + InputPin,
                D: DelayNs + AsyncDelayNs,
            {
                async fn read_async(
                    &mut self,
                    link: Link,
                    command: u8,
                    reply: &mut [u8],
                ) -> BusResult<Self> {
                    async_frame::transfer(self, link, Frame::new(command, &[]), reply).await
                }
            }
        };
    };
}

pub(super) use impl_buses;
