//! The sizes that the runtime is built for. They come from the model, which refuses anything larger.

#![cfg_attr(not(feature = "std"), allow(dead_code))]

ledchip_macros::limits!();
