//! An enum whose variants each stand for a definition that lies in a file of its own.

/// Declares the enum, its names in kebab case, and each variant's `definition`. Adding a method or
/// a format then takes one line in its list.
macro_rules! registry {
    (
        $(#[$meta:meta])*
        $visibility:vis enum $name:ident: $definition:ty {
            $($(#[doc = $doc:literal])* $variant:ident => $value:path,)+
        }
    ) => {
        #[derive(strum::Display, strum::EnumMessage, strum::IntoStaticStr, strum::VariantArray)]
        #[strum(serialize_all = "kebab-case")]
        $(#[$meta])*
        $visibility enum $name {
            $($(#[doc = $doc])* $variant,)+
        }

        impl $name {
            pub(crate) fn definition(self) -> &'static $definition {
                match self {
                    $(Self::$variant => &$value,)+
                }
            }
        }
    };
}

pub(crate) use registry;
