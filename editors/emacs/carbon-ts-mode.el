;;; carbon-ts-mode.el --- Major mode for Carbon, on tree-sitter  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "30.1"))
;; Keywords: languages
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; Font-lock, indentation, imenu and defun movement for Carbon.
;; docs/editors.md says how to build the parser that this mode needs.

;;; Code:

(require 'treesit)
(require 'carbon-ts-rules)

(defgroup carbon-ts nil
  "Editing Carbon with tree-sitter."
  :group 'languages)

(defcustom carbon-ts-mode-indent-offset 2
  "Columns for each level of indentation."
  :type 'natnum
  :safe #'natnump)

(defface carbon-ts-destructor-face '((t :inherit font-lock-function-name-face :slant italic))
  "Face for the name of a destructor.")

(defface carbon-ts-embedded-face '((t :inherit default))
  "Face for the code of an interpolation.")

(defface carbon-ts-margin-face '((t :inherit fringe))
  "Face for the indentation that the lines of a block string lose.")

;;;; Indentation

(defun carbon-ts-mode--body-p (node)
  "Return non-nil if NODE is the braces of a statement or declaration."
  (member (treesit-node-type node) '("block" "declaration_list" "case_list" "alternative_list")))

(defun carbon-ts-mode--scope-p (node)
  "Return non-nil if the children of NODE are statements or declarations."
  (or (carbon-ts-mode--body-p node) (not (treesit-node-parent node))))

(defun carbon-ts-mode--indentation-at (node)
  "Return the indentation of the line where NODE starts."
  (save-excursion
    (goto-char (treesit-node-start node))
    (current-indentation)))

(defun carbon-ts-mode--block-string-at (position)
  "Return the block string that POSITION is inside, if there is one."
  (treesit-parent-until
   (treesit-node-on position (min (1+ position) (point-max)))
   (lambda (node)
     (and (equal (treesit-node-type node) "block_string_literal")
          (< (treesit-node-start node) position)))
   t))

(defun carbon-ts-mode--continuation (parent)
  "Return the column for a line that goes on with PARENT."
  (let* ((opener (treesit-node-type (treesit-node-child parent 0)))
         (first (and (member opener '("(" "[" "{")) (treesit-node-child parent 0 t)))
         (item (treesit-parent-until
                parent (lambda (node) (carbon-ts-mode--scope-p (treesit-node-parent node))) t))
         (base (carbon-ts-mode--indentation-at (if first parent item))))
    (cond
     ((> (current-indentation) base) (current-indentation))
     ((and first (= (line-number-at-pos (treesit-node-start first))
                    (line-number-at-pos (treesit-node-start parent))))
      (save-excursion (goto-char (treesit-node-start first)) (current-column)))
     (t (+ base (* carbon-ts-mode-indent-offset (if (equal opener "{") 1 2)))))))

(defun carbon-ts-mode--column ()
  "Return the column for the current line, or nil to leave the line alone."
  (let* ((start (save-excursion (back-to-indentation) (point)))
         (leaf (treesit-node-on start (min (1+ start) (point-max))))
         (token (and (= (treesit-node-start leaf) start) (treesit-node-type leaf)))
         (parent (treesit-parent-until leaf (lambda (node) (< (treesit-node-start node) start)) t))
         (type (treesit-node-type parent)))
    (cond
     ((or (carbon-ts-mode--block-string-at start) (equal type "ERROR")) nil)
     ((not (treesit-node-parent parent)) 0)
     ((carbon-ts-mode--body-p parent)
      (let ((owner (treesit-node-parent parent)))
        (+ (carbon-ts-mode--indentation-at (if (carbon-ts-mode--scope-p owner) parent owner))
           (if (equal token "}") 0 carbon-ts-mode-indent-offset))))
     ((or (member token '(")" "]" "}"))
          (and (equal token "else") (equal type "if_statement"))
          (and (equal token "{") (string-suffix-p "_declaration" type)))
      (carbon-ts-mode--indentation-at parent))
     (t (carbon-ts-mode--continuation parent)))))

;; Not `treesit-simple-indent-rules': those would rewrite the tabs and spaces of a block string.
(defun carbon-ts-mode-indent-line ()
  "Indent the current line, unless it belongs to a block string."
  (let ((column (carbon-ts-mode--column)))
    (cond
     ((not column) 'noindent)
     ((<= (current-column) (current-indentation)) (indent-line-to column))
     (t (save-excursion (indent-line-to column))))))

;;;; Syntax, imenu and defuns

(defvar carbon-ts-mode-syntax-table
  (let ((table (make-syntax-table)))
    (dolist (character '(?+ ?- ?* ?% ?& ?| ?^ ?< ?> ?= ?\' ?\" ?\\ ?#))
      (modify-syntax-entry character "." table))
    (modify-syntax-entry ?/ ". 12" table)
    (modify-syntax-entry ?\n ">" table)
    table)
  "Syntax table for `carbon-ts-mode'.  Only the tree knows where literals are.")

(defun carbon-ts-mode--propertize (start end)
  "Mark the ends of each outermost literal between START and END."
  (let ((done 0))
    (dolist (node (treesit-query-capture
                   'carbon '([(string_literal) (block_string_literal) (character_literal)] @literal)
                   start end t))
      (let ((first (treesit-node-start node))
            (last (1- (treesit-node-end node))))
        (when (< done first last)
          (setq done last)
          (dolist (position (list first last))
            (put-text-property position (1+ position) 'syntax-table (string-to-syntax "|"))))))))

(defun carbon-ts-mode--defun-name (node)
  "Return the name of the declaration NODE."
  (let ((text (lambda (field)
                (treesit-node-text (treesit-node-child-by-field-name node field) t))))
    (pcase (treesit-node-type node)
      ("destructor_declaration" (string-join (delq nil (list (funcall text "name") "destructor")) "."))
      ("impl_declaration" (or (funcall text "name")
                              (string-trim (concat (funcall text "type") " as "
                                                   (funcall text "constraint")))))
      (_ (funcall text "name")))))

(defun carbon-ts-mode--declarations (&rest kinds)
  "Return a regexp for the node types that declare KINDS."
  (concat "\\`" (regexp-opt kinds) "_declaration\\'"))

;;;###autoload
(define-derived-mode carbon-ts-mode prog-mode "Carbon"
  "Major mode for Carbon."
  (unless (treesit-ready-p 'carbon)
    (error "The Carbon parser is not built; see docs/editors.md"))
  (treesit-parser-create 'carbon)
  (setq-local
   comment-start "// "
   comment-start-skip "//+\\s-*"
   indent-tabs-mode nil
   indent-line-function #'carbon-ts-mode-indent-line
   electric-indent-chars (append "})]" electric-indent-chars)
   syntax-propertize-function #'carbon-ts-mode--propertize
   treesit-font-lock-settings
   (apply #'treesit-font-lock-rules
          (mapcan (lambda (rule)
                    (list :language 'carbon :feature (car rule) :override t (cdr rule)))
                  carbon-ts-rules))
   treesit-font-lock-feature-list '((comment definition)
                                    (keyword string type)
                                    (constant escape-sequence number)
                                    (bracket delimiter function operator property variable))
   treesit-defun-type-regexp (carbon-ts-mode--declarations
                              "function" "destructor" "class" "choice" "interface" "constraint" "impl")
   treesit-defun-name-function #'carbon-ts-mode--defun-name
   treesit-simple-imenu-settings
   `(("Function" ,(carbon-ts-mode--declarations "function" "destructor") nil nil)
     ("Type" ,(carbon-ts-mode--declarations "class" "choice" "alias") nil nil)
     ("Interface" ,(carbon-ts-mode--declarations "interface" "constraint") nil nil)
     ("Impl" ,(carbon-ts-mode--declarations "impl") nil nil)))
  (treesit-major-mode-setup))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.carbon\\'" . carbon-ts-mode))

(provide 'carbon-ts-mode)

;;; carbon-ts-mode.el ends here
