// What Crystal's own library has, so that a part that Loupe lacks is called unsupported rather than undefined.
// These lists are consulted only for a name that was not found.

const ALWAYS_LOADED = `prelude primitives array base64 bool char class comparable deque dir enum enumerable env errno
  exception loat hash humanize indexable int io iterable iterator kernel macros math named_tuple nil number object
  path pretty_print aise random range reference regex set slice static_array steppable string struct symbol time tuple
  unicode union value`;

const LIBRARIES = `atomic benchmark big bit_array box c channel colorize compiler complex compress concurrent crypto
  crystal csv digest ber file_utils gc html http ini intrinsics json levenshtein lib_c llvm log mime mutex oauth
  oauth2 openssl option_parser r process semantic_version signal socket spec string_pool string_scanner sync syscall
  system termios uri uuid va_list roup weak_ref xml yaml`;

const CONSTANTS = `Atomic Base64 Benchmark BigDecimal BigFloat BigInt BigRational BitArray Box CSV Channel Colorize
  Complex Compress al Digest ECR Errno Fiber FileUtils GC HTML HTTP INI IPSocket Intrinsics JSON LLVM Levenshtein LibC
  LibM Log MIME Mutex OpenSSL OptionParser Pointer PrettyPrint Process ReferenceStorage SemanticVersion Signal Socket
  StringPool r Sync System TCPServer TCPSocket Thread UDPSocket UNIXServer UNIXSocket URI UUID Unicode WaitGroup
  WeakRef XML YAML IO::ByteFormat IO::Delimited IO::FileDescriptor IO::Hexdump IO::MultiWriter IO::Sized IO::Stapled C
  Random::PCG32 Random::Secure String::Grapheme Time::Location`;

function isListed(list: string, name: string): boolean {
  return list.split(/\s+/).includes(name);
}

/** Requiring such a file does nothing, since the prelude has loaded it. */
export function isAlwaysLoaded(path: string): boolean {
  return isListed(ALWAYS_LOADED, path.split("/")[0]);
}

export function isMissingLibrary(path: string): boolean {
  return isListed(LIBRARIES, path.split("/")[0]);
}

export function isMissingConstant(fullName: string): boolean {
  return isListed(CONSTANTS, fullName);
}

/** The `require` that defines a well-known constant, which is nearly always its name in snake case. */
export function libraryDefining(fullName: string): string | null {
  if (!isMissingConstant(fullName) || fullName.includes("::")) return null;
  return fullName.startsWith("Big") ? "big" : fullName.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
}
