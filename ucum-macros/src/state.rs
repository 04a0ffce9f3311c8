//! Expands `#[derive(State)]`.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{
    Attribute, Data, DeriveInput, Error, Field, Fields, GenericParam, Generics, Ident, LitStr,
    Path, Result, Type, TypeParamBound,
};

pub fn expand(input: DeriveInput) -> Result<TokenStream> {
    let fields = named_fields(&input)?;
    let krate = option::<Path>(&input.attrs, "crate", &["rate", "time"])?
        .map_or_else(|| quote!(::ucum_core), Path::into_token_stream);
    let (name, number) = (&input.ident, number_parameter(&input.generics));
    let (parameters, arguments, _) = input.generics.split_for_impl();
    let own_bounds = input.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let number_bound = number.iter();
    let bounds = quote!(where #(#own_bounds,)* #(#number_bound: #krate::linear::Scalar,)*);

    let names: Vec<&Ident> = fields.iter().filter_map(|field| field.ident.as_ref()).collect();
    let texts = names.iter().map(|name| name.unraw().to_string());
    // The fields' own names could be those of constants in scope, which a pattern would match.
    let locals: Vec<Ident> = (0..names.len())
        .map(|index| format_ident!("__ucum_field_{index}", span = Span::mixed_site()))
        .collect();
    let types: Vec<&Type> = fields.iter().map(|field| &field.ty).collect();
    let list_type = list(&krate, &types, |inside| quote!(<#inside>));
    let values: Vec<TokenStream> = names.iter().map(|name| quote!(self.#name)).collect();
    let (list_value, list_pattern) = (
        list(&krate, &values, |inside| quote!((#inside))),
        list(&krate, &locals, |inside| quote!((#inside))),
    );
    // rustc does not check a bound with `for` where it is declared. So a bad field gives one error,
    // from its own constant, and none from the impls.
    let (listed, is_state) = (
        quote!(for<'__ucum> #list_type: #krate::__private::FieldList),
        quote!(for<'__ucum> Self: #krate::__private::Fields),
    );
    let constants = fields.iter().zip(&names).enumerate().map(|(ordinal, (field, name))| {
        let mut constant = option::<Ident>(&field.attrs, "rename", &[])?.unwrap_or_else(|| (*name).clone());
        // Lints pass over a name that a macro made. An `allow` would clash with a user's `forbid`.
        constant.set_span(Span::call_site().located_at(constant.span()));
        let (visibility, ty, doc) = (&field.vis, &field.ty, format!("Names the field `{}` in a matrix.", name.unraw()));
        let (own, first) = (number_of(&krate, ty), number_of(&krate, types[0]));
        let check = quote!(let _ = [#first, #own];);
        Ok(quote! {
            #[doc = #doc]
            #visibility const #constant: #krate::linear::Field<Self, #ty> = { #check #krate::linear::Field::__nth(#ordinal) };
        })
    });
    let constants = constants.collect::<Result<TokenStream>>()?;
    let differentiable = number.map(|number| {
        let others = input.generics.params.iter().map(|parameter| match parameter {
            GenericParam::Type(ty) if ty.ident == *number => quote!(__UcumNumber),
            GenericParam::Type(ty) => ty.ident.to_token_stream(),
            GenericParam::Const(constant) => constant.ident.to_token_stream(),
            GenericParam::Lifetime(lifetime) => lifetime.lifetime.to_token_stream(),
        });
        quote! {
            #[automatically_derived]
            impl #parameters #krate::linear::Differentiable<#number> for #name #arguments #bounds {
                type With<__UcumNumber: #krate::linear::Scalar> = #name<#(#others),*>;
            }
        }
    });
    let time = option::<Path>(&input.attrs, "time", &["crate", "rate"])?
        .map_or_else(|| quote!(#krate::Time), Path::into_token_stream);
    let rate = option::<Ident>(&input.attrs, "rate", &["crate", "time"])?.map(|rate| {
        let (visibility, generics, part) = (&input.vis, &input.generics, quote!(#krate::__private::StatePart));
        let doc = format!("How fast each field of a [`{name}`] changes. It converts to a `Column<{name}, Frequency>`.");
        let (visibilities, first) = (fields.iter().map(|field| &field.vis), types[0]);
        let number = number.map_or_else(|| quote!(<#first as #part>::Number), ToTokens::to_token_stream);
        quote! {
            #[doc = #doc]
            #[derive(Clone, Copy, Debug, PartialEq)]
            #visibility struct #rate #generics #bounds {
                #(#[doc = "That field's rate of change."] #visibilities #names: <#types as #part>::Rate<#time>,)*
            }

            #[automatically_derived]
            impl #parameters ::core::convert::From<#rate #arguments>
                for #krate::linear::Column<#name #arguments, #krate::Reciprocal<#time>, #number> #bounds
            {
                #[inline]
                fn from(rate: #rate #arguments) -> Self {
                    #krate::__private::rate_column(#name { #(#names: <#types as #part>::in_unit_time::<#time>(rate.#names)),* })
                }
            }
        }
    });
    Ok(quote! {
        #rate

        impl #parameters #name #arguments #bounds #is_state { #constants }

        #[automatically_derived]
        impl #parameters #krate::__private::Fields for #name #arguments #bounds #listed {
            type List = #list_type;
            const FIELD_NAMES: &'static [&'static str] = &[#(#texts),*];
            #[inline]
            fn into_field_list(self) -> #list_type { #list_value }
            #[inline]
            fn from_field_list(#list_pattern: #list_type) -> Self { Self { #(#names: #locals),* } }
        }

        #differentiable
    })
}

/// A value whose type says which number a field holds, with every token at the field's type.
fn number_of(krate: &TokenStream, ty: &Type) -> TokenStream {
    let krate = krate.clone().into_iter().map(|mut token| {
        token.set_span(token.span().located_at(ty.span()));
        token
    });
    quote_spanned!(ty.span()=> <#ty as #(#krate)*::__private::StatePart>::HOLDS)
}

fn named_fields(input: &DeriveInput) -> Result<Vec<&Field>> {
    match &input.data {
        Data::Struct(data)
            if matches!(&data.fields, Fields::Named(_)) && !data.fields.is_empty() =>
        {
            Ok(data.fields.iter().collect())
        }
        _ => {
            Err(Error::new(input.ident.span(), "a state is a struct with at least one named field"))
        }
    }
}

/// Writes `Then(a, Then(b, End(c)))`, with brackets of the caller's choice.
fn list(
    krate: &TokenStream,
    items: &[impl ToTokens],
    brackets: fn(TokenStream) -> TokenStream,
) -> TokenStream {
    let (name, inside) = match items {
        [first, rest @ ..] if !rest.is_empty() => {
            let rest = list(krate, rest, brackets);
            (quote!(Then), brackets(quote!(#first, #rest)))
        }
        _ => (quote!(End), brackets(quote!(#(#items)*))),
    };
    quote!(#krate::__private::#name #inside)
}

/// The last type parameter, if any number would meet its bounds.
fn number_parameter(generics: &Generics) -> Option<&Ident> {
    let last = generics.type_params().last()?;
    let is_open = |bound: &TypeParamBound| match bound {
        TypeParamBound::Trait(bound) => bound
            .path
            .segments
            .last()
            .is_some_and(|name| name.ident == "Real" || name.ident == "Scalar"),
        _ => false,
    };
    let mut predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let is_bounded_later = predicates.any(|predicate| match predicate {
        syn::WherePredicate::Type(predicate) => {
            last.ident == predicate.bounded_ty.to_token_stream().to_string()
                && !predicate.bounds.iter().all(is_open)
        }
        _ => false,
    });
    (last.bounds.iter().all(is_open) && !is_bounded_later).then_some(&last.ident)
}

/// The value of `#[state(key = …)]`, with or without quotes. Only the `others` may stand there too.
fn option<T: Parse>(attributes: &[Attribute], key: &str, others: &[&str]) -> Result<Option<T>> {
    let mut value = None;
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("state")) {
        attribute.parse_nested_meta(|meta| {
            if meta.path.is_ident(key) {
                value = Some(perhaps_quoted(meta.value()?)?);
            } else if others.iter().any(|other| meta.path.is_ident(other)) {
                perhaps_quoted::<Path>(meta.value()?)?;
            } else {
                let also: String =
                    others.iter().map(|other| format!(" or `{other} = …`")).collect();
                return Err(meta.error(format!("expected `{key} = \"…\"`{also}")));
            }
            Ok(())
        })?;
    }
    Ok(value)
}

fn perhaps_quoted<T: Parse>(input: ParseStream<'_>) -> Result<T> {
    if input.peek(LitStr) { input.parse::<LitStr>()?.parse() } else { input.parse() }
}
