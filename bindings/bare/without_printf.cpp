// For a core without type names. Embind would print an address in their place, in an error that
// only a wrong binding can cause, and that alone would bring in printf.
extern "C" {

int sprintf(char* text, const char* /*format*/, ...) { return *text = 0; }

// The optimiser calls this instead, where no float is printed.
int siprintf(char* text, const char* /*format*/, ...) { return *text = 0; }
}
