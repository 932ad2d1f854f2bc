#define Py_LIMITED_API 0x030A0000
#include <Python.h>

typedef struct TSLanguage TSLanguage;

const TSLanguage *tree_sitter_carbon(void);

static PyObject *language(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
  return PyCapsule_New((void *)tree_sitter_carbon(), "tree_sitter.Language", NULL);
}

static PyMethodDef FUNCTIONS[] = {
    {"language", language, METH_NOARGS, "The grammar, for tree_sitter.Language."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_binding", .m_methods = FUNCTIONS};

PyMODINIT_FUNC PyInit__binding(void) { return PyModuleDef_Init(&MODULE); }
