//! Reaches the parts of a chip's API that no trait of `ledchip` covers.

use ledchip_model::case::upper_camel_case;
use ledchip_model::chip::{Chip, Command, Field, Payload, Role};
use proc_macro2::TokenStream;
use quote::quote;

use crate::{bus_type, name};

pub fn implement(chip: &Chip) -> TokenStream {
    let (module, bus) = (name(&chip.module_name()), bus_type(chip));
    let items = [
        modes(chip),
        commands(chip),
        options(chip),
        keys(chip),
        duties(chip),
    ];
    quote! {
        const _: () = {
            use ::ledchip::chips::#module as api;

            impl Generated for api::Chip {
                type Bus = buses::#bus;
                #(#items)*
            }
        };
    }
}

/// Evaluates `with` for the mode whose index is `index`.
fn match_mode(
    chip: &Chip,
    index: TokenStream,
    with: impl Fn(TokenStream) -> TokenStream,
) -> TokenStream {
    let arms = chip.modes.iter().enumerate().map(|(index, mode)| {
        let mode = name(&mode.type_name());
        let value = with(quote!(api::#mode));
        quote!(#index => #value,)
    });
    quote!(match #index { #(#arms)* _ => unreachable!() })
}

fn modes(chip: &Chip) -> TokenStream {
    let new = match_mode(
        chip,
        quote!(mode),
        |mode| quote!(Box::new(Typed::<Self, _>::new(bus, #mode))),
    );
    let change = match_mode(
        chip,
        quote!(mode),
        |mode| quote!(Box::new(driver.into_mode(#mode))),
    );
    quote! {
        fn driver(bus: Self::Bus, mode: usize) -> Box<dyn AnyDriver> {
            #new
        }

        fn change_mode<M: Mode<Self>>(driver: Typed<Self, M>, mode: usize) -> Box<dyn AnyDriver> {
            #change
        }
    }
}

fn commands(chip: &Chip) -> TokenStream {
    let writes = chip.commands.iter().filter(|c| c.payload != Payload::Keys);
    let names = writes.clone().map(|command| &command.name);
    let calls = writes.map(|command| match command.field(&Role::Mode) {
        Some(_) => match_mode(chip, quote!(call.mode()), |mode| call(command, mode)),
        None => call(command, TokenStream::new()),
    });
    quote! {
        fn command<'a>(call: &Call<'a>) -> Command<'a, Self> {
            match call.name() { #(#names => #calls,)* _ => unreachable!() }
        }
    }
}

fn call(command: &Command, mode: TokenStream) -> TokenStream {
    let function = name(&command.name);
    let arguments = command.fields.iter().map(|field| match field.role {
        Role::Mode => mode.clone(),
        Role::Address => quote!(call.address().try_into().unwrap()),
        Role::Brightness => quote!(call.level().try_into().unwrap()),
        Role::DisplayOn => quote!(call.display()),
        Role::FixedAddress => quote!(call.addressing()),
        _ => {
            let field_name = &field.name;
            match_choice(field, quote!(call.choice(#field_name)))
        }
    });
    let data = match command.payload {
        Payload::Data => Some(quote!(call.data)),
        Payload::OneByte => Some(quote!(call.data[0])),
        _ => None,
    };
    quote!(api::cmd::#function(#(#arguments,)* #data))
}

/// The variant of a setting's enum that the text `choice` names.
fn match_choice(field: &Field, choice: TokenStream) -> TokenStream {
    let Role::Setting(setting) = &field.role else {
        unreachable!("only a setting has choices");
    };
    let enum_name = name(&upper_camel_case(&field.name));
    let names = setting.values.iter().map(|(name, _)| name);
    let variants = names.clone().map(|text| name(text));
    quote!(match #choice { #(#names => api::#enum_name::#variants,)* _ => unreachable!() })
}

fn options(chip: &Chip) -> TokenStream {
    let fields = chip.control_command().fields.iter();
    let settings = fields.filter(|field| matches!(field.role, Role::Setting(_)));
    let names: Vec<_> = settings.clone().map(|field| &field.name).collect();
    let values = settings.map(|field| match_choice(field, quote!(choice)));
    if names.is_empty() {
        return TokenStream::new();
    }
    quote! {
        fn set_option<M: Mode<Self>>(driver: &mut Typed<Self, M>, setting: &str, choice: &str) {
            match setting { #(#names => driver.set_option(#values),)* _ => unreachable!() }
        }
    }
}

fn keys(chip: &Chip) -> TokenStream {
    if chip.keys.is_none() {
        return TokenStream::new();
    }
    let reads = chip.commands.iter().filter(|c| c.payload == Payload::Keys);
    let names = reads.map(|command| &command.name);
    let functions = names.clone().map(|text| name(text));
    quote! {
        fn read_keys<M: Mode<Self>>(driver: &mut Typed<Self, M>, io: Io) -> Outcome<Held> {
            io.run(driver, Typed::read_keys, Typed::read_keys_async).map(held)
        }

        fn read(sender: &mut Sender<Self, Self::Bus>, name: &str, io: Io) -> Outcome<Held> {
            let read = match name { #(#names => api::cmd::#functions(),)* _ => unreachable!() };
            io.run(sender, |tx| tx.read(read), |tx| tx.read_async(read)).map(held)
        }
    }
}

fn duties(chip: &Chip) -> TokenStream {
    if chip.brightness.levels[0].duty.is_none() {
        return TokenStream::new();
    }
    quote! {
        fn duties() -> Vec<(u8, u8)> {
            api::Brightness::all().map(api::Brightness::duty).collect()
        }

        fn nearest_duty(numerator: u16, denominator: u16) -> u8 {
            api::Brightness::nearest_duty(numerator, denominator).level()
        }
    }
}
