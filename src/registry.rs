//! An enum whose variants each stand for a definition that lies in a file of its own.

/// Declares the enum, its `ALL` in the order given, and each variant's `definition`. Adding a
/// method or a format then takes one line in its list.
macro_rules! registry {
    (
        $(#[$meta:meta])*
        $visibility:vis enum $name:ident: $definition:ty {
            $($(#[doc = $doc:literal])* $variant:ident => $value:path,)+
        }
    ) => {
        $(#[$meta])*
        $visibility enum $name {
            $($(#[doc = $doc])* $variant,)+
        }

        impl $name {
            /// Every one, in the order of the documentation.
            #[allow(dead_code, reason = "not every list is walked")]
            $visibility const ALL: &[Self] = &[$(Self::$variant),+];

            pub(crate) fn definition(self) -> &'static $definition {
                match self {
                    $(Self::$variant => &$value,)+
                }
            }
        }
    };
}

pub(crate) use registry;
