# The C library. `make install` honours PREFIX and DESTDIR.

NAME := tree-sitter-carbon
VERSION := $(shell sed -n 's/^ *"version": "\(.*\)",/\1/p' tree-sitter.json)
ABI := $(shell sed -n 's/^.define LANGUAGE_VERSION //p' src/parser.c)

PREFIX ?= /usr/local
INCLUDEDIR ?= $(PREFIX)/include
LIBDIR ?= $(PREFIX)/lib
DATADIR ?= $(PREFIX)/share
OUT ?= build/c
CFLAGS ?= -O2

ifeq ($(shell uname),Darwin)
SHARED := lib$(NAME).dylib
VERSIONED := lib$(NAME).$(ABI).dylib
LINK_FLAGS := -dynamiclib -Wl,-install_name,$(LIBDIR)/$(VERSIONED)
else
SHARED := lib$(NAME).so
VERSIONED := $(SHARED).$(ABI)
LINK_FLAGS := -shared -Wl,-soname,$(VERSIONED)
endif

OBJECTS := $(OUT)/parser.o $(OUT)/scanner.o

all: $(OUT)/lib$(NAME).a $(OUT)/$(VERSIONED)

$(OUT)/%.o: src/%.c $(wildcard src/tree_sitter/*.h src/scanner/*/*.h)
	@mkdir -p $(OUT)
	$(CC) -std=c11 -fPIC -Isrc $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(OUT)/lib$(NAME).a: $(OBJECTS)
	$(AR) rcs $@ $^

$(OUT)/$(VERSIONED): $(OBJECTS)
	$(CC) $(LINK_FLAGS) $(LDFLAGS) $^ -o $@

install: all
	install -d '$(DESTDIR)$(INCLUDEDIR)/tree_sitter' '$(DESTDIR)$(LIBDIR)/pkgconfig' \
	  '$(DESTDIR)$(DATADIR)/tree-sitter/queries/carbon'
	install -m 644 bindings/c/tree_sitter/$(NAME).h '$(DESTDIR)$(INCLUDEDIR)/tree_sitter'
	install -m 644 queries/*.scm '$(DESTDIR)$(DATADIR)/tree-sitter/queries/carbon'
	install -m 644 $(OUT)/lib$(NAME).a '$(DESTDIR)$(LIBDIR)'
	install -m 755 $(OUT)/$(VERSIONED) '$(DESTDIR)$(LIBDIR)'
	ln -sf $(VERSIONED) '$(DESTDIR)$(LIBDIR)/$(SHARED)'
	sed 's|@INCLUDEDIR@|$(INCLUDEDIR)|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' \
	  bindings/c/$(NAME).pc.in > '$(DESTDIR)$(LIBDIR)/pkgconfig/$(NAME).pc'

uninstall:
	$(RM) '$(DESTDIR)$(INCLUDEDIR)/tree_sitter/$(NAME).h' '$(DESTDIR)$(LIBDIR)/pkgconfig/$(NAME).pc'
	$(RM) $(foreach file,lib$(NAME).a $(SHARED) $(VERSIONED),'$(DESTDIR)$(LIBDIR)/$(file)')
	$(RM) -r '$(DESTDIR)$(DATADIR)/tree-sitter/queries/carbon'

clean:
	$(RM) -r $(OUT)

.PHONY: all install uninstall clean
