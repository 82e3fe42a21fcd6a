//! How the driver's frames are spelled.

use ledchip_model::chip::{Chip, Payload, Role, Step};
use proc_macro2::TokenStream;
use quote::quote;

use super::brightness_field;
use crate::tokens::{hex, number, optional};

pub fn expand(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let (write, control) = (chip.write_command(), chip.control_command());
    let power_on_ms = number(chip.power_on.wait_ms);
    let before_write = write.after.as_ref().and_then(|name| chip.command(name));
    let before_write = optional(before_write.map(|command| command.opcode));
    let addresses = addresses(chip, runtime);
    let auto_increments = write.payload == Payload::Data;
    let control_opcode = optional(control.argument.map(|_| control.opcode));
    let [off_mask, off_bits] = off(chip).map(hex);
    let first = (chip.startup.steps.iter()).find(|step| matches!(step, Step::Ram | Step::Control));
    let control_first = first == Some(&Step::Control);
    let starts_again_after_off = chip.startup.again_after_off;
    quote! {
        #runtime::__private::Encoding {
            power_on_ms: #power_on_ms,
            before_write: #before_write,
            addresses: #addresses,
            auto_increments: #auto_increments,
            control_opcode: #control_opcode,
            off_mask: #off_mask,
            off_bits: #off_bits,
            control_first: #control_first,
            starts_again_after_off: #starts_again_after_off,
        }
    }
}

fn addresses(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let command = |code: &u8| chip.write_command().field_byte(|_| *code);
    let commands: Vec<_> = chip.ram.address_codes.iter().map(command).collect();
    let mut steps = commands.windows(2).map(|two| two[1].wrapping_sub(two[0]));
    let step = steps.next().unwrap_or(1);
    if steps.all(|other| other == step) {
        let (first, step) = (hex(commands[0]), number(step));
        quote!(#runtime::__private::Addresses::Linear { first: #first, step: #step })
    } else {
        let commands = commands.into_iter().map(hex);
        quote!(#runtime::__private::Addresses::Table(&[#(#commands),*]))
    }
}

/// The bits of the control byte that switch the display off, and their values then.
fn off(chip: &Chip) -> [u8; 2] {
    if let Some(switch) = chip.control_command().field(&Role::DisplayOn) {
        return [switch.mask(), 0];
    }
    let level = brightness_field(chip);
    let code = (chip.brightness.off_code).expect("a checked chip can be switched off");
    [level.mask(), level.place(code)]
}
