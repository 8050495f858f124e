/* The commands of TeX that stand for a symbol or a function's name. */
#include "tex.h"

#include <string.h>

// clang-format off
static const TexSymbol SYMBOLS[] = {
    {"alpha", "α", ORDINARY}, {"beta", "β", ORDINARY}, {"gamma", "γ", ORDINARY},
    {"delta", "δ", ORDINARY}, {"varepsilon", "ε", ORDINARY}, {"epsilon", "ϵ", ORDINARY},
    {"zeta", "ζ", ORDINARY}, {"eta", "η", ORDINARY}, {"theta", "θ", ORDINARY},
    {"vartheta", "ϑ", ORDINARY}, {"iota", "ι", ORDINARY}, {"kappa", "κ", ORDINARY},
    {"mu", "μ", ORDINARY}, {"nu", "ν", ORDINARY}, {"xi", "ξ", ORDINARY}, {"pi", "π", ORDINARY},
    {"rho", "ρ", ORDINARY}, {"varsigma", "ς", ORDINARY}, {"sigma", "σ", ORDINARY},
    {"tau", "τ", ORDINARY}, {"upsilon", "υ", ORDINARY}, {"varphi", "φ", ORDINARY},
    {"phi", "ϕ", ORDINARY}, {"chi", "χ", ORDINARY}, {"psi", "ψ", ORDINARY},
    {"omega", "ω", ORDINARY}, {"Gamma", "Γ", ORDINARY}, {"Delta", "Δ", ORDINARY},
    {"Theta", "Θ", ORDINARY}, {"Lambda", "Λ", ORDINARY}, {"Xi", "Ξ", ORDINARY},
    {"Pi", "Π", ORDINARY}, {"Sigma", "Σ", ORDINARY}, {"Upsilon", "Υ", ORDINARY},
    {"Phi", "Φ", ORDINARY}, {"Psi", "Ψ", ORDINARY}, {"Omega", "Ω", ORDINARY},
    {"lambda", "λ", ORDINARY},
    {"sum", "Σ", ORDINARY}, {"prod", "Π", ORDINARY}, {"int", "∫", ORDINARY},
    {"infty", "∞", ORDINARY}, {"partial", "∂", ORDINARY}, {"nabla", "∇", ORDINARY},
    {"ldots", "…", ORDINARY}, {"dots", "…", ORDINARY}, {"cdots", "⋯", ORDINARY},
    {"prime", "′", ORDINARY}, {"angle", "∠", ORDINARY}, {"triangle", "△", ORDINARY},
    {"forall", "∀", ORDINARY}, {"exists", "∃", ORDINARY}, {"emptyset", "∅", ORDINARY},
    {"ell", "ℓ", ORDINARY}, {"langle", "⟨", ORDINARY}, {"rangle", "⟩", ORDINARY},
    {"vert", "|", ORDINARY}, {"Vert", "‖", ORDINARY}, {"lbrace", "{", ORDINARY},
    {"rbrace", "}", ORDINARY},
    {"cdot", "·", BINARY}, {"times", "×", BINARY}, {"pm", "±", BINARY}, {"mp", "∓", BINARY},
    {"div", "÷", BINARY}, {"circ", "∘", BINARY}, {"oplus", "⊕", BINARY}, {"cap", "∩", BINARY},
    {"cup", "∪", BINARY}, {"setminus", "∖", BINARY}, {"wedge", "∧", BINARY},
    {"vee", "∨", BINARY}, {"ast", "∗", BINARY},
    {"le", "≤", RELATION}, {"leq", "≤", RELATION}, {"ge", "≥", RELATION},
    {"geq", "≥", RELATION}, {"ne", "≠", RELATION}, {"neq", "≠", RELATION},
    {"approx", "≈", RELATION}, {"equiv", "≡", RELATION}, {"sim", "∼", RELATION},
    {"simeq", "≃", RELATION}, {"propto", "∝", RELATION}, {"ll", "≪", RELATION},
    {"gg", "≫", RELATION}, {"notin", "∉", RELATION}, {"subset", "⊂", RELATION},
    {"subseteq", "⊆", RELATION}, {"perp", "⊥", RELATION}, {"parallel", "∥", RELATION},
    {"mid", "∣", RELATION}, {"to", "→", RELATION}, {"rightarrow", "→", RELATION},
    {"leftarrow", "←", RELATION}, {"mapsto", "↦", RELATION}, {"Rightarrow", "⇒", RELATION},
    {"Leftrightarrow", "⇔", RELATION}, {"in", "∈", RELATION},
    {"sin", "sin", FUNCTION}, {"cos", "cos", FUNCTION}, {"tan", "tan", FUNCTION},
    {"cot", "cot", FUNCTION}, {"sec", "sec", FUNCTION}, {"csc", "csc", FUNCTION},
    {"arcsin", "arcsin", FUNCTION}, {"arccos", "arccos", FUNCTION},
    {"arctan", "arctan", FUNCTION}, {"sinh", "sinh", FUNCTION}, {"cosh", "cosh", FUNCTION},
    {"tanh", "tanh", FUNCTION}, {"exp", "exp", FUNCTION}, {"log", "log", FUNCTION},
    {"ln", "ln", FUNCTION}, {"min", "min", FUNCTION}, {"max", "max", FUNCTION},
    {"det", "det", FUNCTION}, {"dim", "dim", FUNCTION}, {"lim", "lim", FUNCTION},
    {"sup", "sup", FUNCTION}, {"inf", "inf", FUNCTION}, {"arg", "arg", FUNCTION},
    {"deg", "deg", FUNCTION},
    {"hat", "\u0302", ACCENT_MARK}, {"tilde", "\u0303", ACCENT_MARK},
    {"bar", "\u0304", ACCENT_MARK}, {"dot", "\u0307", ACCENT_MARK},
    {"vec", "\u20D7", ACCENT_MARK},
};
// clang-format on

const TexSymbol *tex_symbol_named(const char *command) {
    for (const TexSymbol *symbol = SYMBOLS; symbol < SYMBOLS + COUNT_OF(SYMBOLS); symbol++)
        if (strcmp(symbol->command, command) == 0) return symbol;
    return NULL;
}

const TexSymbol *tex_symbol_of(uint32_t character) {
    for (const TexSymbol *symbol = SYMBOLS; symbol->kind < FUNCTION; symbol++)
        if (next_character(&(const char *){symbol->text}) == character) return symbol;
    return NULL;
}

const char *latex_escape(uint32_t character) {
    static const char SPECIALS[] = "\\{}$&#%_~^<>|";
    static const char *const ESCAPES[] = {"\\textbackslash{}",
                                          "\\{",
                                          "\\}",
                                          "\\$",
                                          "\\&",
                                          "\\#",
                                          "\\%",
                                          "\\_",
                                          "\\textasciitilde{}",
                                          "\\textasciicircum{}",
                                          "\\textless{}",
                                          "\\textgreater{}",
                                          "\\textbar{}"};
    const char *found = character > 0 && character < 0x80 ? strchr(SPECIALS, (int)character) : NULL;
    return found ? ESCAPES[found - SPECIALS] : NULL;
}
