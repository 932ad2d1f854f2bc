;;; carbon-ts-outline.el --- Imenu and defuns for Carbon  -*- lexical-binding: t -*-

;; SPDX-License-Identifier: MIT

;;; Commentary:

;; Which declarations Emacs lists and moves over, and what it calls them.

;;; Code:

(require 'treesit)

(defun carbon-ts-outline--declarations (&rest kinds)
  "Return a regexp for the node types that declare KINDS."
  (concat "\\`" (regexp-opt kinds) "_declaration\\'"))

(defconst carbon-ts-outline-defuns
  (carbon-ts-outline--declarations
   "function" "destructor" "class" "choice" "interface" "constraint" "impl"))

(defun carbon-ts-outline--field (node field)
  "Return the text of FIELD of NODE on one line, or nil."
  (when-let* ((child (treesit-node-child-by-field-name node field)))
    (replace-regexp-in-string "\\(?:[ \t]*\\(?://.*\\)?\n[ \t]*\\)+" " " (treesit-node-text child t))))

(defun carbon-ts-outline--join (separator &rest parts)
  "Join those of PARTS that are not nil with SEPARATOR."
  (string-join (delq nil parts) separator))

(defun carbon-ts-outline-name (node)
  "Return the name that the declaration NODE gives itself."
  (let ((name (carbon-ts-outline--field node "name")))
    (pcase (treesit-node-type node)
      ("destructor_declaration" (carbon-ts-outline--join "." name "destructor"))
      ("impl_declaration"
       (or name (carbon-ts-outline--join " " (carbon-ts-outline--field node "type")
                                         "as" (carbon-ts-outline--field node "constraint"))))
      (_ name))))

(defun carbon-ts-outline--qualifier (node)
  "Return the declaration NODE as Carbon spells it before a member's name.
That is `(Box as Copy)' for `impl Box as Copy where .T = i32'."
  (let ((name (carbon-ts-outline-name node)))
    (if (treesit-node-child-by-field-name node "constraint")
        (format "(%s)" (replace-regexp-in-string " where .*" "" name))
      name)))

(defun carbon-ts-outline--qualified-name (node)
  "Return the name of the declaration NODE, after those of the ones around it."
  (let ((names (list (carbon-ts-outline-name node))))
    (while (setq node (treesit-parent-until node carbon-ts-outline-defuns))
      (push (carbon-ts-outline--qualifier node) names))
    (apply #'carbon-ts-outline--join "." names)))

(defconst carbon-ts-outline-imenu-settings
  (mapcar (pcase-lambda (`(,title . ,kinds))
            (list title (apply #'carbon-ts-outline--declarations kinds)
                  nil #'carbon-ts-outline--qualified-name))
          '(("Function" "function" "destructor")
            ("Type" "class" "choice" "alias")
            ("Interface" "interface" "constraint")
            ("Impl" "impl"))))

(provide 'carbon-ts-outline)

;;; carbon-ts-outline.el ends here
