/** The kernel H⁽¹⁾(ω|x − c|) exp(iωβx), of any real order. */
package org.filon.kernels.hankel;
