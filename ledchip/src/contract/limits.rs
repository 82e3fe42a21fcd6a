//! The sizes that the runtime is built for. They come from the model, which refuses anything larger.

#![allow(dead_code)]

ledchip_macros::limits!();
