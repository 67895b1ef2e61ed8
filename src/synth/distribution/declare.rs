//! The macros that profiles are declared with.

/// Declares the profile fields of one subject. Each field's line gives its documentation, type,
/// default (as JSON) and range, and from it come its parsing, validation, schema entry and row in
/// the reference.
///
/// ```text
/// declare! {
///     /// Rules
///     RulesProfile in "rules";
///     once Rules {
///         /// Which lines are drawn.
///         style for fit: Mix<RuleStyle> = {"grid": 2, "none": 1};
///         /// Their thickness, in points.
///         width: Distribution = [0.3, 0.75], 0.1..=3.0;
///     }
/// }
/// ```
///
/// Sampling the profile gives the struct named after `once`, which holds a plain value for each of
/// those fields. Fields under `each` are sampled wherever they are needed. In JSON a field lies in
/// the group named after `in`, or with `in top` at the top of its page or table type. A field
/// marked `for fit` gets a constant, such as `RulesProfile::style`, under which `fit` measures it.
macro_rules! declare {
    (@path top $name:ident) => { stringify!($name) };
    (@path $group:tt $name:ident) => { concat!($group, ".", stringify!($name)) };
    (
        #[doc = $subject:literal] $profile:ident in $group:tt;
        once $style:ident {$(
            $(#[doc = $doc:literal])+
            $name:ident $(for $user:ident)?: $kind:ty = $default:tt $(, $least:literal..=$most:literal)?;
        )+}
        $(each {$($each:tt)+})?
    ) => {
        $crate::synth::distribution::declare! {
            #[doc = $subject] $profile in $group;
            each {
                $($(#[doc = $doc])+ $name $(for $user)?: $kind = $default $(, $least..=$most)?;)+
                $($($each)+)?
            }
        }

        #[derive(Clone, Debug)]
        pub(crate) struct $style {
            $($(#[doc = $doc])+ pub $name: <$kind as $crate::synth::distribution::Sample>::Value,)+
        }

        impl $crate::synth::distribution::Sample for $profile {
            type Value = $style;

            fn sample(&self, rng: &mut $crate::synth::distribution::Rng) -> $style {
                $style { $($name: self.$name.sample(rng),)+ }
            }

            #[cfg(test)]
            fn typical(&self) -> $style {
                $style { $($name: self.$name.typical(),)+ }
            }
        }

        #[cfg(test)]
        impl Default for $style {
            fn default() -> Self {
                $crate::synth::distribution::Sample::typical(&$profile::default())
            }
        }
    };
    (
        #[doc = $subject:literal] $profile:ident in $group:tt;
        each {$(
            $(#[doc = $doc:literal])+
            $name:ident $(for $user:ident)?: $kind:ty = $default:tt $(, $least:literal..=$most:literal)?;
        )+}
    ) => {
        #[doc = $subject]
        #[derive(Clone, Debug, PartialEq)]
        pub(crate) struct $profile {
            $($(#[doc = $doc])+ pub $name: $kind,)+
        }

        #[allow(non_upper_case_globals)]
        impl $profile {$($(
            #[doc = concat!("For `", stringify!($user), "`.")]
            pub(crate) const $name: $crate::synth::distribution::fields::Key<$kind> =
                $crate::synth::distribution::fields::Key::new(
                    $crate::synth::distribution::declare!(@path $group $name),
                );
        )?)+}

        impl Default for $profile {
            fn default() -> Self {
                Self { $($name: $crate::synth::distribution::fields::declared(stringify!($default)),)+ }
            }
        }

        impl $crate::synth::distribution::fields::Fields for $profile {
            fn fields(&mut self) -> Vec<$crate::synth::distribution::fields::Field<'_>> {
                vec![$($crate::synth::distribution::fields::Field {
                    subject: $subject,
                    path: $crate::synth::distribution::declare!(@path $group $name),
                    is_fitted: [$(stringify!($user),)? ""][0] == "fit",
                    about: concat!($($doc),+),
                    range: [$(Some($least..=$most),)? None][0].clone(),
                    value: &mut self.$name,
                }),+]
            }
        }
    };
}

/// Gathers subjects into one struct, whose fields are all of theirs.
macro_rules! subjects {
    ($(#[doc = $doc:literal])* $name:ident { $($field:ident: $subject:ty,)+ }) => {
        $(#[doc = $doc])*
        #[derive(Clone, Debug, Default, PartialEq)]
        pub(crate) struct $name {
            $(pub $field: $subject,)+
        }

        impl $crate::synth::distribution::fields::Fields for $name {
            fn fields(&mut self) -> Vec<$crate::synth::distribution::fields::Field<'_>> {
                [$(self.$field.fields()),+].into_iter().flatten().collect()
            }
        }
    };
}

/// Declares an enum whose variants a profile can mix.
macro_rules! choices {
    ($($(#[$attribute:meta])* $name:ident { $($(#[doc = $about:literal])* $variant:ident),+ $(,)? })+) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize, schemars::JsonSchema, strum::VariantArray)]
        #[serde(rename_all = "snake_case")]
        pub(crate) enum $name {
            $($(#[doc = $about])* $variant,)+
        }
    )+};
}

pub(crate) use {choices, declare, subjects};
